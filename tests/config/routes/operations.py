from tests.config.routes.people import ANYONE

ROUTES = {
    "health": (ANYONE, None),
}


def arguments(users):
    return {}
