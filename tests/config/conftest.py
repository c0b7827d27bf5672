import os

import pytest


@pytest.fixture(scope="session")
def postgresql():
    """The address of a throwaway server."""
    if not (url := os.environ.get("CNSAUDIT_TEST_POSTGRESQL")):
        pytest.skip("needs PostgreSQL and Redis: make test-services")
    return url


@pytest.fixture(scope="session")
def require():
    """What a developer's machine may lack, CI must have."""

    def check(is_met, lack):
        if not is_met:
            (pytest.fail if os.environ.get("CNSAUDIT_REQUIRE_ALL") else pytest.skip)(lack)

    return check
