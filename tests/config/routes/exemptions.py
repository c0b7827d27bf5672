ROUTES = {}


def arguments(users):
    return {}
