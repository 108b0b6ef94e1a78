"""The shapes of the write API's requests and answers."""

from datetime import date
from typing import Annotated

from ninja import Field, Schema
from pydantic import AfterValidator, StringConstraints

from indexing.findings import Code, Severity
from indexing.ingest.previewing import Outcome
from portal.curate.records.embargoes import check_future
from portal.curate.records.forms import MOST_REASON

_NO_NULL = r"^[^\x00]*$"

Text = Annotated[
    str,
    StringConstraints(
        strip_whitespace=True, min_length=1, max_length=MOST_REASON, pattern=_NO_NULL
    ),
]
Comment = Annotated[str, StringConstraints(max_length=MOST_REASON, pattern=_NO_NULL)]
Embargo = Annotated[date | None, AfterValidator(check_future)]


class UploadOptions(Schema):
    embargo: Embargo = None
    dry_run: bool = False
    comment: Comment = ""


class Withdrawal(Schema):
    id: Text
    reason: Text


class Restoration(Schema):
    id: Text
    reason: Comment = ""


class Withholding(Schema):
    model_config = {"extra": "forbid"}  # a misspelt key would release the record

    id: Text
    hidden: bool = Field(False, description="Until somebody releases it")
    embargo: Embargo = Field(None, description="The day on which it appears by itself")
    reason: Comment = ""


class Changed(Schema):
    id: str
    changed: bool = Field(description="False if the record was in that state already")


class Finding(Schema):
    severity: Severity
    code: Code
    file: str
    line: int | None
    message: str


class Verdict(Schema):
    outcome: Outcome
    id: str | None
    file: str
    line: int | None
    note: str


class Added(Schema):
    counts: dict[str, int]
    outcomes: list[Verdict] = Field(description="For each record, and each file that gave none")
    problems: list[Finding] = Field(description="Findings that stop no record")
    run: str | None = Field(None, description="Where to follow a manager's run")
    drafts: list[str] = Field([], description="The pages of a curator's drafts")


class RunReport(Schema):
    url: str
    source: str
    state: str
    active: bool
    files_expected: int
    files_done: int
    counts: dict[str, int]
    problems: list[Finding]
