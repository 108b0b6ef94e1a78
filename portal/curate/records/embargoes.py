"""The date of an embargo, wherever one can be given."""

from datetime import date
from typing import Any

from django import forms
from django.utils import timezone


def check_future(day: date | None) -> date | None:
    """A slip in the year would otherwise publish at once what was meant to wait."""
    if day and day <= timezone.localdate():
        raise ValueError("An embargo must end on a day after today.")
    return day


class EmbargoField(forms.DateField):
    widget = forms.DateInput({"type": "date"}, "%Y-%m-%d")
    input_formats = ["%Y-%m-%d"]
    default_error_messages = {"invalid": "Write the embargo's end as a date, like 2031-05-17."}

    def __init__(self, help_text: str = "") -> None:
        super().__init__(label="Embargo until", required=False, help_text=help_text)

    def clean(self, value: Any) -> date | None:
        try:
            return check_future(super().clean(value))
        except ValueError as error:
            raise forms.ValidationError(str(error)) from None
