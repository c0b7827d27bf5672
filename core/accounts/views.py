"""A user's own account."""

from django.contrib import messages
from django.contrib.auth import views as auth
from django.contrib.messages.views import SuccessMessageMixin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse_lazy

from core.models import Token
from core.views.base import Page


class Account(Page):
    action = "manage_own_account"

    def get(self, request: HttpRequest, secret: str = "") -> HttpResponse:
        return render(
            request, "core/account.html", {"tokens": self.user.tokens.all(), "secret": secret}
        )

    def post(self, request: HttpRequest) -> HttpResponse:
        return self.get(request, Token.issue(self.user))


class RevokeToken(Page):
    action = "manage_own_account"

    def post(self, request: HttpRequest, pk: int) -> HttpResponse:
        get_object_or_404(self.user.tokens, pk=pk).delete()
        messages.success(request, "The token is revoked.")
        return redirect("account")


class ChangePassword(SuccessMessageMixin, auth.PasswordChangeView):
    template_name = "core/form_page.html"
    extra_context = {"title": "Change password", "submit": "Change password"}
    success_url = reverse_lazy("account")
    success_message = "Your password is changed."
