"""OpenID Connect: mozilla-django-oidc's code flow, with endpoints from the issuer's discovery."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import jwt
import requests
from django.conf import settings
from django.contrib.auth.models import User
from django.core.exceptions import SuspiciousOperation
from django.http import HttpRequest, HttpResponse
from mozilla_django_oidc.auth import OIDCAuthenticationBackend
from mozilla_django_oidc.views import OIDCAuthenticationRequestView

from portal.curate.accounts.identities import Claims, account_for

_TIMEOUT = 10
_CLOCK_SKEW = 60


class Failure(Exception):
    """The provider cannot be reached, or its answer cannot be trusted."""


def begin(request: HttpRequest) -> HttpResponse:
    with _explained():
        response: HttpResponse = _Request(_discover()).get(request)
        return response


def finish(request: HttpRequest, nonce: str, code_verifier: str) -> User | None:
    """Not one of Django's backends, or failures here would count as guesses at a password."""
    with _explained():
        user: User | None = _Backend(_discover()).authenticate(
            request, nonce=nonce, code_verifier=code_verifier
        )
        return user


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except (OSError, jwt.PyJWTError, SuspiciousOperation, LookupError, TypeError) as error:
        raise Failure(f"{type(error).__name__}: {error}") from error


def _discover() -> dict[str, Any]:
    """The library's settings. Asking each time shows a provider that is down before we go there."""
    issuer = settings.ORRERY_OIDC_ISSUER.rstrip("/")
    response = requests.get(f"{issuer}/.well-known/openid-configuration", timeout=_TIMEOUT)
    response.raise_for_status()
    found = response.json()
    if str(found["issuer"]).rstrip("/") != issuer:
        raise Failure(f"ORRERY_OIDC_ISSUER is {issuer}, but the provider says {found['issuer']}")
    methods = found.get("token_endpoint_auth_methods_supported", ["client_secret_basic"])
    return {
        "issuer": found["issuer"],
        "OIDC_OP_AUTHORIZATION_ENDPOINT": found["authorization_endpoint"],
        "OIDC_OP_TOKEN_ENDPOINT": found["token_endpoint"],
        "OIDC_OP_USER_ENDPOINT": found.get("userinfo_endpoint"),
        "OIDC_OP_JWKS_ENDPOINT": found["jwks_uri"],
        "OIDC_TOKEN_USE_BASIC_AUTH": "client_secret_basic" in methods,
        "OIDC_RP_CLIENT_ID": settings.ORRERY_OIDC_CLIENT_ID,
        "OIDC_RP_CLIENT_SECRET": settings.ORRERY_OIDC_CLIENT_SECRET,
        "OIDC_RP_SCOPES": settings.ORRERY_OIDC_SCOPES,
        "OIDC_RP_SIGN_ALGO": "RS256",  # that is, by a published key, which names its algorithm
        "OIDC_AUTHENTICATION_CALLBACK_URL": "curate:oidc_callback",
        "OIDC_USE_PKCE": True,
        "OIDC_TIMEOUT": _TIMEOUT,
    }


class _Discovered:
    def __init__(self, found: dict[str, Any]) -> None:
        self.found = found
        super().__init__()

    def get_settings(self, name: str, default: Any = None) -> Any:
        return self.found.get(name, default)


class _Request(_Discovered, OIDCAuthenticationRequestView):  # type: ignore[misc]  # it has no types
    pass


class _Backend(_Discovered, OIDCAuthenticationBackend):  # type: ignore[misc]
    def retrieve_matching_jwk(self, token: str) -> jwt.PyJWK:
        """A provider with one key need not name it, which the library does not allow for."""
        response = requests.get(self.found["OIDC_OP_JWKS_ENDPOINT"], timeout=_TIMEOUT)
        keys = jwt.PyJWKSet.from_dict(response.json())
        name = jwt.get_unverified_header(token).get("kid")
        return keys[name] if name else keys.keys[0]

    def get_payload_data(self, token: str, key: jwt.PyJWK) -> Claims:
        """The library checks neither who issued a token nor for whom."""
        return jwt.decode(
            token,
            key,
            [key.algorithm_name],
            {"require": ["exp", "sub"]},
            audience=settings.ORRERY_OIDC_CLIENT_ID,
            issuer=self.found["issuer"],
            leeway=_CLOCK_SKEW,
        )

    def get_or_create_user(self, access_token: str, id_token: str, payload: Claims) -> User:
        """Providers differ in which of the two places has the groups."""
        more = {}
        if self.found["OIDC_OP_USER_ENDPOINT"]:
            more = self.get_userinfo(access_token, id_token, payload)
            if more["sub"] != payload["sub"]:
                raise Failure("the token and the user's details are of different subjects")
        return account_for(payload | more)
