"""The kinds of finding that the dashboard counts, lists and exports."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.db.models import F, QuerySet

from indexing.catalog.gaps import GAPS, Gap
from indexing.catalog.models import Entry, EntryFinding, Link
from indexing.findings import Code
from indexing.vocab.vocabulary import humanise
from portal.curate.quality.targets import Candidate, Guesser


class Row(NamedTuple):
    entry: Entry
    message: str
    line: int | None = None
    likely_target: Candidate | None = None


@dataclass(frozen=True)
class Kind(ABC):
    label: str

    @abstractmethod
    def select(self, entries: QuerySet[Entry]) -> QuerySet[Any]:
        """An object for each finding, in the order in which they are listed."""

    @abstractmethod
    def rows(self, selected: Iterable[Any]) -> Iterator[Row]: ...

    def records(self, entries: QuerySet[Entry]) -> int:
        return self.select(entries).order_by().values("entry").distinct().count()


@dataclass(frozen=True)
class ReadersFinding(Kind):
    code: Code

    def select(self, entries: QuerySet[Entry]) -> QuerySet[EntryFinding]:
        found = EntryFinding.objects.filter(entry__in=entries, code=self.code)
        return found.select_related("entry").order_by("entry__identifier", "line", "pk")

    def rows(self, selected: Iterable[EntryFinding]) -> Iterator[Row]:
        return (Row(finding.entry, finding.message, finding.line) for finding in selected)


class DanglingReference(Kind):
    def select(self, entries: QuerySet[Entry]) -> QuerySet[Link]:
        links = Link.objects.filter(entry__in=entries).dangling()
        return links.select_related("entry").order_by("identifier", "entry__identifier", "pk")

    def rows(self, selected: Iterable[Link]) -> Iterator[Row]:
        guesser = Guesser()
        for link in selected:
            message = f"{humanise(link.relation)}: no record has the identifier {link.identifier}"
            likely = guesser.likely_target(link.identifier, link.relation, link.entry)
            yield Row(link.entry, message, link.line, likely)


class OfWholeRecord(Kind):
    def records(self, entries: QuerySet[Entry]) -> int:
        return self.select(entries).count()


@dataclass(frozen=True)
class Lack(OfWholeRecord):
    gap: Gap

    def select(self, entries: QuerySet[Entry]) -> QuerySet[Entry]:
        return entries.filter(**{self.gap.column: True}).order_by("identifier")

    def rows(self, selected: Iterable[Entry]) -> Iterator[Row]:
        return (Row(entry, self.gap.advice) for entry in selected)


class BrokenLinks(OfWholeRecord):
    def select(self, entries: QuerySet[Entry]) -> QuerySet[Any]:
        broken = entries.filter(current__validation__links_work=False).order_by("identifier")
        return broken.annotate(causes=F("current__validation__broken_links"))

    def rows(self, selected: Iterable[Any]) -> Iterator[Row]:
        for entry in selected:
            yield Row(entry, "; ".join(f"{url}: {cause}" for url, cause in entry.causes.items()))


KINDS: dict[str, Kind] = {
    Code.DANGLING.value: DanglingReference(Code.DANGLING.label),
    **{code.value: ReadersFinding(code.label, code) for code in Code if code is not Code.DANGLING},
    "broken-links": BrokenLinks("Links to data that do not answer"),
    **{key: Lack(gap.label, gap) for key, gap in GAPS.items()},
}
