from django.contrib.auth import views as auth
from django.urls import path

from core.accounts import views

urlpatterns = [
    path("login/", auth.LoginView.as_view(template_name="core/login.html"), name="login"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
    path("account/", views.Account.as_view(), name="account"),
    path("account/password/", views.ChangePassword.as_view(), name="password"),
    path("account/tokens/<int:pk>/revoke/", views.RevokeToken.as_view(), name="token-revoke"),
]
