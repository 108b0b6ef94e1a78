"""The table that says which platforms are one craft."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from indexing.catalog import configuring, crafts, platforms
from indexing.catalog.models import PlatformAlias
from indexing.ingest.upkeep import index_soon
from indexing.names import name_key
from portal.curate.rights import SignedIn, manager_required


class AliasForm(forms.Form):
    name = forms.CharField(label="Name or identifier", max_length=500)
    same_as = forms.CharField(
        label="Is the same craft as",
        max_length=500,
        required=False,
        help_text="Leave this empty to keep the platform apart from others of its name.",
    )

    def clean(self) -> dict[str, Any]:
        given = self.cleaned_data
        for field, text in list(given.items()):
            if text and not name_key(text):
                self.add_error(field, "It needs a letter or a digit.")
        if not self.errors and given["name"].casefold() == given["same_as"].casefold():
            self.add_error("same_as", "Name another platform.")
        return given


@manager_required
def aliases(request: SignedIn) -> HttpResponse:
    if request.method == "POST":
        form = AliasForm(request.POST)
        if form.is_valid():
            configuring.set_alias(**form.cleaned_data)
            index_soon()
            messages.success(request, f"The alias for {form.cleaned_data['name']} is saved.")
            for text in sorted(platforms.identify().unknown & set(form.cleaned_data.values())):
                messages.warning(request, f"No platform is known as “{text}”. Is it spelled right?")
            return redirect("curate:aliases")
    else:
        form = AliasForm(initial=request.GET.dict())
    own = dict(PlatformAlias.objects.values_list("name", "pk"))
    unknown = platforms.identify().unknown if own else set()
    rows = [
        {
            "name": name,
            "same_as": same_as,
            "pk": own.get(name),
            "unknown": unknown & {name, same_as},
        }
        for name, same_as in sorted(crafts.aliases().items(), key=lambda pair: name_key(pair[0]))
    ]
    context = {
        "form": form,
        "rows": [row for row in rows if row["pk"]],
        "built_in": [row for row in rows if not row["pk"]],
    }
    return render(request, "curate/quality/aliases.html", context)


@manager_required
@require_POST
def remove(request: SignedIn, pk: int) -> HttpResponse:
    alias = get_object_or_404(PlatformAlias, pk=pk)
    configuring.remove_alias(alias)
    index_soon()
    messages.success(request, f"The alias for {alias} is removed.")
    return redirect("curate:aliases")
