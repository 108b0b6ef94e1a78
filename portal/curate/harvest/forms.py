"""A source's settings."""

import re
from typing import Any

from django import forms

from indexing import redaction
from indexing.catalog.models import Source
from indexing.catalog.models.sources import CREDENTIALS_PREFIX, CREDENTIALS_VARIABLE
from indexing.findings import Refusal
from indexing.ingest import addresses

Type = Source.Type

_HOURS_IN_A_YEAR = 365 * 24
_ONLY_FOR = {"branch": Type.GIT, "oai_prefix": Type.OAI, "oai_set": Type.OAI}


class LocationInput(forms.TextInput):
    def format_value(self, value: Any) -> str | None:
        return redaction.shown(value) if value else None


class VariableInput(forms.TextInput):
    def format_value(self, value: Any) -> str | None:
        """Anything else may be the secret itself, pasted in the wrong place."""
        return value if value and re.match(CREDENTIALS_VARIABLE, value) else None


class SourceForm(forms.ModelForm):  # type: ignore[type-arg]
    every_hours = forms.IntegerField(
        label="Hours between harvests",
        min_value=1,
        max_value=_HOURS_IN_A_YEAR,
        required=False,
        help_text="24 is daily. Leave it empty to harvest only at a click.",
    )

    class Meta:
        model = Source
        fields = (
            *("name", "type", "location", "credentials", "branch", "oai_prefix", "oai_set"),
            *("every_hours", "check_links"),
        )
        widgets = {"location": LocationInput, "credentials": VariableInput}
        labels = {"check_links": "Check the records' links to their data"}
        help_texts = {
            "name": "Letters, digits, - and _. Harvesters see it as the name of a set.",
            "credentials": "The name of an environment variable of the server, such as "
            f"{CREDENTIALS_PREFIX}ARCHIVE. Its value gets into no database or backup.",
            "location": "An http or https address, or the full path of a folder on the server.",
            "branch": "Leave it empty for the repository's default branch.",
            "oai_prefix": "Such as ivo_vor, dif or iso19139. Leave it empty for another Orrery.",
            "oai_set": "Leave it empty for all of the server's records.",
            "check_links": "Each link is tried once a month. Records whose links answer reach "
            "validation level 2.",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["name"].required = self.instance.pk is None

    def clean_name(self) -> str:
        return str(self.cleaned_data["name"] or self.instance.name)

    def clean_location(self) -> str:
        """Left as it was shown, it keeps its secrets."""
        location: str = self.cleaned_data["location"]
        stored: str = self.instance.location
        if location == redaction.shown(stored):
            return stored
        if redaction.HIDDEN in location:
            raise forms.ValidationError(f"Type the whole address: {redaction.HIDDEN} hides a part.")
        return location

    def clean(self) -> dict[str, Any]:
        super().clean()
        given = self.cleaned_data
        kind = given.get("type")
        given |= {field: "" for field, owner in _ONLY_FOR.items() if kind != owner}
        if kind == Type.MANUAL:
            given |= {"location": "", "credentials": "", "every_hours": None}
        elif kind and "location" in given:
            self._check_location(kind, given["location"])
        if given.get("oai_prefix") == "oai_dc":
            self.add_error("oai_prefix", "Dublin Core is not read. Choose a richer format.")
        typed = self.data.get("location", "")
        if self.errors and redaction.HIDDEN not in typed and redaction.secrets_of(typed):
            self.add_error("location", "Type it again: passwords and tokens are never shown.")
        return given

    def _check_location(self, kind: str, location: str) -> None:
        if self.instance.trusted and (kind, location) == (
            self.instance.type,
            self.instance.location,
        ):
            return
        try:
            if kind == Type.FOLDER:
                if not addresses.allowed_folder(location).is_dir():
                    raise Refusal("there is no such folder")
            else:
                addresses.check_without_lookup(location)
        except Refusal as refusal:
            self.add_error("location", f"This cannot be harvested: {refusal}.")
