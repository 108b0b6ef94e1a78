"""Choosing records, and saying why they are changed."""

from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.db.models import Exists, F, OuterRef, Q

from indexing.catalog.models import Entry, EntryFinding, Link, is_public
from indexing.catalog.models.entries import EntryQuerySet
from indexing.limits import LIMITS
from indexing.record import Kind
from portal.curate.rights import entries_of, sources_of

MOST_REASON = 2_000

_MOST_WORDS = 20
_HAS_FINDINGS = Q(Exists(EntryFinding.objects.filter(entry=OuterRef("pk")))) | Q(
    Exists(Link.objects.dangling().filter(entry=OuterRef("pk")))
)
_STATES = {
    "public": ("Public", is_public()),
    "hidden": ("Hidden", Q(hidden=True)),
    "embargoed": ("Embargoed", Q(embargo__isnull=False)),
    "withdrawn": ("Withdrawn", ~Q(withdrawn=Entry.Withdrawn.NO)),
    "corrected": ("Corrected here", Q(upstream__isnull=False) & ~Q(upstream=F("current"))),
    "findings": ("With findings", _HAS_FINDINGS),
}
_ANY = ("", "Any")


class FilterForm(forms.Form):
    """Asks the database, since the search index holds no hidden or withdrawn record."""

    q = forms.CharField(
        label="Title, identifier or reason for withdrawal",
        required=False,
        max_length=LIMITS.query_length,
        widget=forms.SearchInput,
    )
    source = forms.ChoiceField(required=False)
    kind = forms.ChoiceField(
        required=False, choices=[_ANY, *((kind.value, kind.capitalize()) for kind in Kind)]
    )
    state = forms.ChoiceField(
        required=False, choices=[_ANY, *((name, label) for name, (label, _) in _STATES.items())]
    )

    def __init__(self, user: User, *args: Any) -> None:
        super().__init__(*args)
        self.user = user
        self.sources = list(sources_of(user).values_list("name", "name"))
        field: Any = self.fields["source"]
        field.choices = [_ANY, *self.sources]

    def clean_q(self) -> list[str]:
        words: list[str] = self.cleaned_data["q"].split()
        if len(words) > _MOST_WORDS:
            raise forms.ValidationError(f"Give at most {_MOST_WORDS} words.")
        return words

    def entries(self) -> EntryQuerySet:
        """None at all if a filter is bad: to ignore it would widen what is withdrawn."""
        entries = entries_of(self.user)
        if not self.is_valid():
            return entries.none()
        for word in self.cleaned_data["q"]:
            entries = entries.filter(
                Q(title__icontains=word)
                | Q(identifier__icontains=word)
                | Q(withdrawal_reason__icontains=word)
            )
        if source := self.cleaned_data["source"]:
            entries = entries.filter(source__name=source)
        if kind := self.cleaned_data["kind"]:
            entries = entries.filter(kind=kind)
        if state := self.cleaned_data["state"]:
            entries = entries.filter(_STATES[state][1])
        return entries


class ChangeForm(forms.Form):
    """`seen` stands for what the preview showed, so that nothing else is changed."""

    reason = forms.CharField(required=False, max_length=MOST_REASON, help_text="For the history.")
    seen = forms.CharField(widget=forms.HiddenInput)

    def __init__(self, data: Any, state: str) -> None:
        self.is_outdated = data is not None and data.get("seen") != state
        if self.is_outdated:
            data = data.copy()
            data["seen"] = state
        super().__init__(data, initial={"seen": state})

    def clean(self) -> None:
        if self.is_outdated:
            raise forms.ValidationError(
                "The catalogue has changed since you saw the preview, so nothing was done. "
                "Look at it again, and confirm once more."
            )


class WithdrawalForm(ChangeForm):
    reason = forms.CharField(
        max_length=MOST_REASON, help_text="The public sees this in place of the record."
    )
