from django.contrib.auth import views as auth
from django.urls import path

from core.records.views import Index
from core.views import accounts, health, notices, trail

urlpatterns = [
    path("healthz", health.health, name="health"),
    path("login/", auth.LoginView.as_view(template_name="core/login.html"), name="login"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
    path("account/", accounts.Account.as_view(), name="account"),
    path("account/password/", accounts.ChangePassword.as_view(), name="password"),
    path("account/tokens/<int:pk>/revoke/", accounts.RevokeToken.as_view(), name="token-revoke"),
    path("notices/", notices.Notices.as_view(), name="notices"),
    path("records/", Index.as_view(), name="records"),
    path("trail/", trail.Trail.as_view(), name="trail"),
]
