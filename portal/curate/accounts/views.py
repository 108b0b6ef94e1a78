"""One's own account: its sources, its password and its API tokens."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from portal import site
from portal.curate.models import Token
from portal.curate.rights import SignedIn, curator_required, sources_of, sources_published_by
from portal.forms import posted


class Login(LoginView):
    template_name = "curate/accounts/login.html"

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        """Django's view has a `site_name` of its own, which is the host's."""
        provider = {"provider": settings.ORRERY_OIDC_ISSUER and settings.ORRERY_OIDC_NAME}
        return super().get_context_data(**kwargs) | site.context(self.request) | provider


class TokenForm(forms.Form):
    name = forms.CharField(label="What is it for?", max_length=100)

    def __init__(self, user: User, *args: Any) -> None:
        super().__init__(*args)
        self.user = user

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if self.user.tokens.filter(name=name).exists():
            raise forms.ValidationError("You have a token of that name already.")
        return name


@curator_required
def account(request: SignedIn) -> HttpResponse:
    """A new token is shown in the answer itself: a redirect would have to keep it somewhere."""
    form, secret = TokenForm(request.user, posted(request)), ""
    if form.is_valid():
        secret = Token.objects.issue(request.user, form.cleaned_data["name"])
        form = TokenForm(request.user)
    published = sources_published_by(request.user)
    curated = sources_of(request.user).exclude(pk__in=published)
    context = {"form": form, "secret": secret, "sources": curated, "published": published}
    return render(request, "curate/accounts/account.html", context)


@curator_required
@sensitive_post_parameters()
def password(request: SignedIn) -> HttpResponse:
    form = PasswordChangeForm(request.user, posted(request))
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        messages.success(request, "Your password is changed.")
        return redirect("curate:account")
    return render(request, "curate/accounts/password.html", {"form": form})


@curator_required
@require_POST
def revoke_token(request: SignedIn, pk: int) -> HttpResponse:
    token = get_object_or_404(request.user.tokens, pk=pk)
    token.delete()
    messages.success(request, f"The token “{token}” is revoked.")
    return redirect("curate:account")
