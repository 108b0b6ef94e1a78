"""The shapes of the API's requests and answers about hidden records, drafts and harvests."""

from collections.abc import Callable
from datetime import date, datetime
from typing import Any

from django.db.models import QuerySet
from django.http import HttpRequest
from ninja import Field, Schema

from portal.api.paging import continuing
from portal.api.writing_schemas import Embargo, Finding
from portal.curate.models import Draft as StoredDraft


class Paging(Schema):
    limit: int = Field(100, ge=1, le=200)
    after: int = Field(0, ge=0, lt=2**63, description="As `next` gives it")

    def page(
        self, request: HttpRequest, rows: QuerySet[Any], as_json: Callable[[Any], dict[str, Any]]
    ) -> dict[str, Any]:
        """By rising id, so that publishing the drafts of one page skips none of the next."""
        found = list(rows.filter(pk__gt=self.after).order_by("pk")[: self.limit + 1])
        shown, following = found[: self.limit], None
        if len(found) > self.limit:
            following = continuing(request, "after", str(shown[-1].pk))
        return {"total": rows.count(), "results": list(map(as_json, shown)), "next": following}


class EntryFilter(Paging):
    q: str = Field("", description="Words of the title or identifier")
    source: str = ""
    kind: str = ""
    state: str = Field("", description="Such as public, hidden, withdrawn, corrected or findings")


class DraftFilter(Paging):
    state: StoredDraft.State | None = None


class CuratedRecord(Schema):
    id: str
    title: str
    kind: str
    standard: str
    source: str
    hidden: bool
    embargo: date | None
    withdrawn: bool
    changed: datetime


class EntryDetail(CuratedRecord):
    record: dict[str, Any] = Field(description="As /record gives it")
    findings: list[Finding]


class EntryPage(Schema):
    total: int
    results: list[CuratedRecord]
    next: str | None


class Draft(Schema):
    number: int
    serial: int = Field(description="Rises with each change")
    state: StoredDraft.State
    id: str = Field(description="Of its record")
    title: str
    source: str
    author: str
    comment: str
    embargo: date | None
    lacking: list[str] = Field(description="What must be filled in before it can be published")
    changed: datetime
    url: str


class DraftDetail(Draft):
    text: str
    findings: list[Finding]


class DraftPage(Schema):
    total: int
    results: list[Draft]
    next: str | None


class Publication(Schema):
    model_config = {"extra": "forbid"}  # a dry run or a misspelt embargo must not publish

    serial: int = Field(ge=0, lt=2**31, description="Of the draft as you saw it")
    embargo: Embargo = Field(None, description="In place of the draft's own")


class Harvest(Schema):
    model_config = {"extra": "forbid"}

    whole: bool = Field(False, description="Read all of an OAI-PMH source, not only what is new")
