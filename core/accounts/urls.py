from django.contrib.auth.views import LogoutView
from django.urls import path

from core.accounts.views import newcomers, own, people, sign_in

urlpatterns = [
    path("setup/", newcomers.SetUp.as_view(), name="setup"),
    path("login/", sign_in.SignIn.as_view(), name="login"),
    path("login/code/", sign_in.GiveCode.as_view(), name="login-code"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("account/", own.Account.as_view(), name="account"),
    path("account/password/", own.ChangePassword.as_view(), name="password"),
    path("account/two-factor/", own.TwoFactor.as_view(), name="two-factor"),
    path("account/tokens/<int:pk>/revoke/", own.RevokeToken.as_view(), name="token-revoke"),
    path("account/register/", newcomers.Register.as_view(), name="register"),
    path("account/confirm/<slug:secret>/", newcomers.Confirm.as_view(), name="register-confirm"),
    path("account/reset/", newcomers.AskForReset.as_view(), name="password-reset"),
    path(
        "account/choose/<slug:secret>/", newcomers.ChoosePassword.as_view(), name="password-choose"
    ),
    path("people/", people.People.as_view(), name="people"),
    path("people/<int:pk>/", people.Member.as_view(), name="member"),
    path("people/<int:pk>/invite/", people.InviteAgain.as_view(), name="invite-again"),
    path("people/<int:pk>/steps/<slug:name>/", people.TakeStep.as_view(), name="member-step"),
    path("people/organisations/new/", people.AddProvider.as_view(), name="organisation-new"),
    path("people/organisations/<int:pk>/", people.EditOrganisation.as_view(), name="organisation"),
    path("people/organisations/<int:pk>/invite/", people.Invite.as_view(), name="invite"),
]
