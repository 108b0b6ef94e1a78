"""The addresses of signing in and of one's own account."""

from django.contrib.auth.views import LogoutView
from django.urls import path

from portal.curate.accounts import provider, views

urlpatterns = [
    path("login/", views.Login.as_view(), name="login"),
    path("login/oidc/", provider.begin, name="oidc_login"),
    path("login/oidc/callback/", provider.callback, name="oidc_callback"),
    path("logout/", LogoutView.as_view(), name="logout"),
    path("account/", views.account, name="account"),
    path("account/password/", views.password, name="password"),
    path("account/tokens/<int:pk>/revoke/", views.revoke_token, name="revoke_token"),
]
