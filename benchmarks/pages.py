"""Pages and the API of a large State, over HTTP, beside the same requests on the demo alone.

`python -m benchmarks.pages [FACILITIES RUNS]`, by default 2,000 and 100,000.
"""

import http.client
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import product

from benchmarks._serving import embedded, free_port, running

USERS = ("engineer", "inspector")
REPEATS = 5
AT_ONCE = 20
Request = tuple[str, str]  # who asks, and for what


def addresses() -> list[str]:
    from compliance.models import Result
    from core.records import registry

    result = Result.objects.filter(verdict="fail").latest("pk")
    run, facility = result.run_id, result.run.facility_id
    lists = [*registry, "uploads", "runs", "deadlines", "rules"]
    return [
        "/", "/records/", "/trail/", "/notices/", "/search/?q=LOC+17", "/deadlines/calendar/",
        *(f"/{name}/" for name in lists),
        *(f"/api/v1/{name}/" for name in lists),
        "/facilities/?attention=failing", "/facilities/?sort=-failures", "/facilities/?q=LOC+17",
        "/runs/?verdict=fail", "/runs/?sort=-on", "/runs/?q=LOC+17", f"/runs/?facility={facility}",
        *(f"/facilities/{facility}/{page}" for page in ("", "trends/", "edit/", "upload/")),
        f"/facilities/{facility}/readings/", "/audits/new/", "/uploads/new/", "/log-entries/new/",
        f"/runs/{run}/", f"/results/{result.pk}/",
        f"/api/v1/runs/{run}/", f"/api/v1/runs/?facility={facility}",
        f"/api/v1/facilities/{facility}/", f"/api/v1/uploads/{result.run.upload_id}/",
    ]  # fmt: skip


class Site:
    def __init__(self, port: int) -> None:
        from django.test import Client

        from core.models import User

        self.port, self.cookies = port, {}
        for name in USERS:
            client = Client()
            client.force_login(User.objects.get(username=name))
            self.cookies[name] = f"sessionid={client.cookies['sessionid'].value}"

    def ask(self, request: Request) -> tuple[int, float]:
        """The status, and milliseconds until the last byte."""
        server, start = http.client.HTTPConnection("127.0.0.1", self.port), time.perf_counter()
        server.request("GET", request[1], headers={"Cookie": self.cookies[request[0]]})
        response = server.getresponse()
        response.read()
        server.close()
        return response.status, 1000 * (time.perf_counter() - start)


def percentile_95(times: list[float]) -> float:
    return statistics.quantiles(times, n=20)[-1]


def measure(title: str) -> None:
    site = Site(free_port())
    with running("demo", "--port", str(site.port)):
        first = {request: site.ask(request)[0] for request in product(USERS, addresses())}
        assert set(first.values()) <= {200, 403}, first
        requests = [request for request, status in first.items() if status == 200]
        with ThreadPoolExecutor(AT_ONCE) as users:
            crowded = list(users.map(site.ask, requests * 3))
        times = {request: [site.ask(request)[1] for _ in range(REPEATS)] for request in requests}
    every = [each for repeats in times.values() for each in repeats]
    print(
        f"{title}: {len(requests)} requests, median {statistics.median(every):.0f} ms, 95 % under "
        f"{percentile_95(every):.0f} ms; {AT_ONCE} at once, "
        f"{sum(status != 200 for status, _ in crowded)} errors in {len(crowded)}, 95 % under "
        f"{percentile_95([taken for _, taken in crowded]):.0f} ms"
    )
    for request in sorted(times, key=lambda each: -statistics.median(times[each]))[:8]:
        print(f"  {statistics.median(times[request]):5.0f} ms  {request[1]} ({request[0]})")


def main(facilities: int = 2000, runs: int = 100_000) -> None:
    with embedded():
        from benchmarks._large_state import fill
        from config.demo import load_demo

        load_demo()
        measure("The demo alone")
        fill(facilities, runs)
        measure(f"{facilities:,} facilities and {runs:,} runs")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
