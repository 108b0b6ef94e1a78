"""The kinds of finding that the dashboard counts, lists and exports."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from django.db.models import Count, F, Min, QuerySet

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


class Cause(NamedTuple):
    text: str
    findings: int
    records: int
    likely_target: Candidate | None = None


@dataclass(frozen=True)
class Kind(ABC):
    label: str
    cause_column: ClassVar[str] = ""  # what findings with one cause share, if there are several

    @abstractmethod
    def select(self, entries: QuerySet[Entry]) -> QuerySet[Any]:
        """An object for each finding, in the order in which they are listed."""

    @abstractmethod
    def rows(self, selected: Iterable[Any]) -> Iterator[Row]: ...

    def records(self, entries: QuerySet[Entry]) -> int:
        return self.select(entries).order_by().values("entry").distinct().count()

    def by_cause(self, entries: QuerySet[Entry]) -> QuerySet[Any]:
        """A row for each cause, the commonest first, with the id of one finding as an example."""
        groups = self.select(entries).values_list(self.cause_column)
        counted: QuerySet[Any] = groups.annotate(
            findings=Count("pk"), records=Count("entry", distinct=True), example=Min("pk")
        )
        return counted.order_by("-findings", self.cause_column)

    def causes(self, groups: Iterable[Any]) -> list[Cause]:
        return [Cause(text, findings, records) for text, findings, records, _ in groups]


@dataclass(frozen=True)
class ReadersFinding(Kind):
    code: Code
    cause_column = "message"

    def select(self, entries: QuerySet[Entry]) -> QuerySet[EntryFinding]:
        found = EntryFinding.objects.filter(entry__in=entries, code=self.code)
        return found.select_related("entry").order_by("entry__identifier", "line", "pk")

    def rows(self, selected: Iterable[EntryFinding]) -> Iterator[Row]:
        return (Row(finding.entry, finding.message, finding.line) for finding in selected)


class DanglingReference(Kind):
    cause_column = "identifier"

    def select(self, entries: QuerySet[Entry]) -> QuerySet[Link]:
        links = Link.objects.filter(entry__in=entries).dangling()
        return links.select_related("entry").order_by("identifier", "entry__identifier", "pk")

    def rows(self, selected: Iterable[Link]) -> Iterator[Row]:
        guesser = Guesser()
        for link in selected:
            message = f"{humanise(link.relation)}: no record has the identifier {link.identifier}"
            likely = guesser.likely_target(link.identifier, link.relation, link.entry)
            yield Row(link.entry, message, link.line, likely)

    def causes(self, groups: Iterable[Any]) -> list[Cause]:
        rows, guesser = list(groups), Guesser()
        examples = Link.objects.select_related("entry").in_bulk([row[-1] for row in rows])
        return [
            Cause(text, findings, records, guesser.likely_target(text, link.relation, link.entry))
            for text, findings, records, example in rows
            if (link := examples.get(example))
        ]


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
