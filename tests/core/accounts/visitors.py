import re
from types import SimpleNamespace

import pyotp
from django.core import mail
from django.test import Client
from django.utils import timezone

from core.models import User

PASSWORD = "seven tall masts"


class Visitor(Client):
    def sign_in(self, name, password=PASSWORD, **more):
        return self.post("/login/", {"username": name, "password": password, **more})

    @property
    def is_in(self):
        return self.get("/account/").status_code == 200

    def enrol(self):
        """Returns the app that gives its codes, and the recovery codes."""
        key = self.get("/account/two-factor/").context["key"]
        app = SimpleNamespace(key=key, code=lambda: pyotp.TOTP(key).at(timezone.now()))
        return app, self.post("/account/two-factor/", {"code": app.code()}).context["codes"]


def mailed_link():
    return re.search(r"http://[^/]+(/\S+)", mail.outbox[-1].body)[1]


def signed_in(user):
    visitor = Visitor()
    visitor.force_login(User.objects.get(pk=user.pk))
    return visitor
