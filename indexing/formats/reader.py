"""What a reader is given and what it gives back."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from msgspec import Struct

from indexing.findings import Finding, Refusal
from indexing.formats.xml import Node
from indexing.record import Record


@dataclass(frozen=True)
class Parsed:
    """One document, decoded. `xml` or `json` is set if it has that syntax."""

    data: bytes
    text: str
    xml: Node | None = None
    json: Any = None
    companions: Mapping[str, bytes] = field(default_factory=dict)


class Reading(Struct):
    """One record of a file.

    `original` is the file itself if it holds nothing else, and otherwise this record alone as a
    document that reads back to the same Record.
    """

    record: Record
    findings: list[Finding]
    original: bytes


@dataclass(frozen=True)
class Reader:
    """`read` yields a Refusal for one unusable record among several, or raises it for the file."""

    recognises: Callable[[Parsed], bool]
    read: Callable[[Parsed], Iterable[Reading | Refusal]]
    # Names of the files beside this one that `read` needs. Called on every file, so it is quick.
    companions: Callable[[bytes], list[str]] | None = None
