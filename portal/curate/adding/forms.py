"""Choosing files, and saying why they are submitted."""

from typing import Any

from django import forms
from django.conf import settings
from django.db.models import QuerySet

from indexing.catalog.models import Source
from indexing.findings import Refusal
from indexing.ingest.uploads import File
from indexing.limits import LIMITS
from portal.curate.adding import sending
from portal.curate.adding.middleware import too_large, too_many
from portal.curate.records.embargoes import EmbargoField


class FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.Field):
    widget = FilesInput
    default_error_messages = {"required": "Choose at least one file."}

    def widget_attrs(self, widget: forms.Widget) -> dict[str, Any]:
        """For static/js/upload.js, which refuses too much before it is sent."""
        return {
            "data-most-bytes": LIMITS.upload_bytes,
            "data-too-large": too_large(),
            "data-most-files": settings.DATA_UPLOAD_MAX_NUMBER_FILES,
            "data-too-many": too_many(),
        }

    def to_python(self, value: Any) -> list[File]:
        try:
            return sending.received(value or [])
        except Refusal as refusal:
            raise forms.ValidationError(str(refusal)) from None


class UploadForm(forms.Form):
    source = forms.ModelChoiceField(
        Source.objects.none(),
        to_field_name="name",
        help_text="The source that will own the records.",
    )
    chosen = FilesField(label="Files")

    def __init__(self, sources: QuerySet[Source], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        field: Any = self.fields["source"]
        field.queryset = sources
        if len(sources) == 1:
            field.empty_label = None


class SubmitForm(forms.Form):
    comment = forms.CharField(label="Note for the manager", required=False, max_length=2_000)
    embargo = EmbargoField("Optional. The public sees no new or changed record before it.")
