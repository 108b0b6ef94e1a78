"""What to replace, and in which records."""

from urllib.parse import urlsplit

from django import forms
from django.http import QueryDict

from indexing.catalog.models import Link
from indexing.findings import Code, Refusal
from indexing.formats.replacing import Replacement
from indexing.formats.text import without_controls
from indexing.limits import LIMITS
from indexing.search.interpretation import settle
from indexing.search.query import BadQuery, Query
from indexing.search.searching import Search
from portal.curate.records.forms import MOST_REASON, FilterForm
from portal.curate.rights import sources_published_by
from portal.discover.address import declined_steps, page_query

_LONGEST = 2_000


def _one_line(text: str) -> None:
    if without_controls(text) != text or text.splitlines() != [text]:
        raise forms.ValidationError("Give one line, without control characters.")


class ReplaceForm(FilterForm):
    """The filters of the list of records, and a public search, each narrow where to look."""

    old = forms.CharField(
        label="Find",
        strip=False,
        max_length=_LONGEST,
        validators=[_one_line],
        help_text="As it reads: & and not &amp;amp;. Letter case and spaces count.",
    )
    new = forms.CharField(
        label="Replace with",
        strip=False,
        required=False,
        max_length=_LONGEST,
        validators=[_one_line],
    )
    whole = forms.BooleanField(label="Only where it is the whole value", required=False)
    address = forms.CharField(
        label="Address of a search page",
        required=False,
        help_text="To keep to the hits of a search by facet, time or place.",
        widget=forms.TextInput({"placeholder": "/?platform=…"}),
    )
    dangling = forms.BooleanField(
        label="Only in records where it is a reference that leads nowhere", required=False
    )

    def clean_address(self) -> Query | None:
        if not (address := self.cleaned_data["address"]):
            return None
        try:
            params = QueryDict(urlsplit(address).query)
            query = page_query(params)
            if not any(name in params for name, _ in query.to_params()):
                raise BadQuery({"address": "it has no words and no filter"})
        except ValueError as error:
            raise forms.ValidationError(f"That search cannot be used: {error}") from None
        return settle(query, declined_steps(params))

    def clean(self) -> None:
        old = self.cleaned_data.get("old")
        if old and old == self.cleaned_data.get("new"):
            self.add_error("new", "This is the same as the text to find.")
        if old and old.isspace():
            self.add_error("old", "Give more than spaces.")

    def replacement(self) -> Replacement:
        return Replacement(*(self.cleaned_data[name] for name in Replacement._fields))

    def entry_ids(self) -> set[int]:
        """Raises a Refusal for too many, and Unavailable."""
        entries = self.entries().filter(source__in=sources_published_by(self.user))
        if self.cleaned_data["dangling"]:
            links = Link.objects.dangling().filter(identifier=self.cleaned_data["old"])
            entries = entries.filter(pk__in=links.values("entry"))
        ids = set(entries.values_list("pk", flat=True))
        if query := self.cleaned_data["address"]:
            ids &= {hit.entry for page in Search(query).pages() for hit in page}
        if len(ids) > LIMITS.replacement_search:
            limit = LIMITS.describe("replacement_search")
            raise Refusal(f"{len(ids):,} records would be searched: {limit}", code=Code.LIMIT)
        return ids


class ReasonForm(forms.Form):
    reason = forms.CharField(required=False, max_length=MOST_REASON, help_text="For the history.")
