"""The way to the institute's sign-in provider and back. Its library is imported only if used."""

import logging
from urllib.parse import urlencode

from django.conf import settings
from django.contrib import auth, messages
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_GET

logger = logging.getLogger(__name__)

_FAILED = "The sign-in service cannot be used just now. Try again later, or use a password."


@never_cache
@require_GET
def begin(request: HttpRequest) -> HttpResponse:
    """A link leads here and not a form, which the CSP would keep from going to another site."""
    if not settings.ORRERY_OIDC_ISSUER:
        raise Http404
    from portal.curate.accounts import oidc

    try:
        return oidc.begin(request)
    except oidc.Failure as failure:
        logger.error("Signing in through OpenID Connect failed: %s", failure)
        return _back(request, _FAILED, request.GET.get("next"))


@never_cache
@require_GET
def callback(request: HttpRequest) -> HttpResponse:
    if not settings.ORRERY_OIDC_ISSUER:
        raise Http404
    from portal.curate.accounts import oidc

    onward = request.session.get("oidc_login_next")  # `begin` keeps only one of this site
    if error := request.GET.get("error"):
        logger.warning("The OpenID Connect provider answered %r", error[:100])
        return _back(request, "The sign-in service did not let you in.", onward)
    begun = request.session.get("oidc_states", {}).pop(request.GET.get("state"), None)
    if not begun:
        return _back(request, "That sign-in has expired. Please begin again.", onward)
    request.session.modified = True
    try:
        user = oidc.finish(request, begun["nonce"], begun["code_verifier"])
    except oidc.Failure as failure:
        logger.error("Signing in through OpenID Connect failed: %s", failure)
        user = None
    if user is None:
        return _back(request, _FAILED, onward)
    if not user.is_active:
        return _back(request, "Your account here is deactivated. Ask a manager.", onward)
    auth.login(request, user, "django.contrib.auth.backends.ModelBackend")
    return HttpResponseRedirect(onward or reverse(settings.LOGIN_REDIRECT_URL))


def _back(request: HttpRequest, problem: str, onward: str | None) -> HttpResponse:
    messages.error(request, problem)
    return redirect(reverse("curate:login") + (f"?{urlencode({'next': onward})}" if onward else ""))
