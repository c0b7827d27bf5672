"""A page asks the database no more often for many rows than for few."""

from django.db import connection
from django.test.utils import CaptureQueriesContext

from benchmarks._large_state import fill
from benchmarks.pages import addresses
from tests.config.stock import stock

# The keys of a page, and a section that is empty in the one case and not in the other.
SLACK = 3


def count_queries(client, address):
    with CaptureQueriesContext(connection) as queries:
        status = client.get(address).status_code
    assert status in (200, 403), address
    return len(queries)


def test_query_counts_do_not_grow_with_the_rows(browser_of, work):
    users = stock()
    work()
    client = browser_of(users["manager"])
    few = [count_queries(client, address) for address in addresses()]
    fill(facilities=60, runs=600)
    many = {address: count_queries(client, address) for address in addresses()}
    growth = {address: n - before for (address, n), before in zip(many.items(), few, strict=True)}
    assert {address: more for address, more in growth.items() if more > SLACK} == {}
    for address in (each for each in many if each.startswith("/api/") and each.endswith("s/")):
        assert many[address] <= count_queries(client, f"{address}?page_size=1") + 1, address
