from core.models import Token
from tests.config.routes.people import (
    ANYONE,
    SIGNED_IN,
)

ROUTES = {
    "login": (ANYONE, None),
    "schema": (ANYONE, None),
    "api-docs": (ANYONE, None),
    "logout": (set(), None),
    "account": (SIGNED_IN, SIGNED_IN),
    "password": (SIGNED_IN, SIGNED_IN),
    "token-revoke": (set(), {"engineer"}, "token"),
    "api:api-root": (SIGNED_IN, None),
}


def arguments(users):
    secret = Token.issue(users["engineer"])
    return {"api token": secret, "token": users["engineer"].tokens.get().pk}
