"""What an exporter is given, and how it refuses."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property

from indexing.record import Record
from portal.export.credit import Credit, credit_of


@dataclass(frozen=True)
class Subject:
    """A record as the catalogue knows it.

    Its contacts and references carry the names of the records that they point to, and it has the
    platforms, footprints and other values that it gets through its links.
    """

    record: Record
    url: str  # of its landing page
    site_name: str
    changed: datetime  # when the catalogue last changed it
    datestamp: datetime | None = None  # when what is exported of it last changed, links included

    @cached_property
    def credit(self) -> Credit:
        return credit_of(self.record)


class Unfit(Exception):
    """The record lacks items that a format requires, and Orrery does not invent them."""

    def __init__(self, format_name: str, missing: list[str]) -> None:
        super().__init__(f"{format_name} requires what this record lacks: {', '.join(missing)}.")
        self.missing = missing
