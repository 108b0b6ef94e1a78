"""What is wrong with a file or a record, and how to mend it."""

from enum import StrEnum

from msgspec import Struct


class Severity(StrEnum):
    ERROR = "error"  # something was not stored
    WARNING = "warning"  # the record is stored; a bad value is left out of the index


class Code(StrEnum):
    """The kinds that summaries and the quality dashboard group findings by."""

    UNREADABLE = "unreadable"
    NO_IDENTIFIER = "no-identifier"
    SKIPPED = "skipped"
    ENCODING = "encoding"
    MISSING = "missing-element"
    UNKNOWN_ELEMENT = "unknown-element"
    VOCABULARY = "outside-vocabulary"
    DATE = "bad-date"
    COORDINATE = "bad-coordinate"
    VALUE = "bad-value"
    SCHEMA = "schema"
    DANGLING = "dangling-reference"
    DUPLICATE = "duplicate-identifier"
    OTHER_SOURCE = "other-source"
    CONFLICT = "conflict"
    LIMIT = "limit"
    SOURCE = "source"

    @property
    def label(self) -> str:
        return _LABELS[self]


_LABELS = {
    Code.UNREADABLE: "Files that cannot be read",
    Code.NO_IDENTIFIER: "Records without a usable identifier",
    Code.SKIPPED: "Files that hold no record that Orrery reads",
    Code.ENCODING: "Encoding and XML set-up",
    Code.MISSING: "Missing required elements",
    Code.UNKNOWN_ELEMENT: "Elements that the standard lacks",
    Code.VOCABULARY: "Values outside a vocabulary",
    Code.DATE: "Impossible dates and durations",
    Code.COORDINATE: "Impossible coordinates",
    Code.VALUE: "Other bad values",
    Code.SCHEMA: "Schema violations",
    Code.DANGLING: "References that lead nowhere",
    Code.DUPLICATE: "Identifiers claimed twice",
    Code.OTHER_SOURCE: "Records of another source",
    Code.CONFLICT: "Local corrections that upstream also changed",
    Code.LIMIT: "Inputs past a limit",
    Code.SOURCE: "Trouble with the source",
}


class Finding(Struct, frozen=True, omit_defaults=True):
    code: Code
    message: str
    file: str = ""
    line: int | None = None
    element: str = ""
    severity: Severity = Severity.WARNING

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return f"{place}: {self.message}" if place else self.message


class Refusal(Exception):
    """An input that cannot be used at all. The message gives the cause in plain words."""

    def __init__(self, message: str, line: int | None = None, code: Code = Code.UNREADABLE) -> None:
        super().__init__(message)
        self.line = line
        self.code = code

    def finding(self, file: str) -> Finding:
        return Finding(self.code, str(self), file, self.line, severity=Severity.ERROR)
