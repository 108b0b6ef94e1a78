"""Everything that a landing page shows, worked out for its templates."""

from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from typing import Any, NamedTuple

from django.contrib.auth.models import User
from django.http import HttpRequest, QueryDict
from django.utils import timezone
from django.utils.safestring import SafeString
from msgspec import msgpack
from msgspec.structs import replace

from indexing.catalog.quality import validation_level
from indexing.formats.text import one_line
from indexing.record import Contact, Kind, Record, Relation
from indexing.spans import extent
from indexing.times import Period
from portal import markup
from portal.curate.rights import entries_of
from portal.export import facts
from portal.export.citation import citation_text
from portal.export.formats import FORMATS, Format
from portal.export.names import Name
from portal.export.styles import STYLES
from portal.landing import access, previews, related, signposts, targets, values, variables
from portal.landing.all_metadata import all_metadata
from portal.landing.edition import Edition
from portal.landing.related import Item
from portal.landing.selection import FIELDS, Selection, Subset
from portal.landing.snippets import snippets

_NOT_CITED = (Kind.PERSON, Kind.ORGANISATION)
_SUMMARY_LENGTH = 200
_BRIEF = timedelta(days=92)  # over longer, most of a catalogue was observed at the same time


class Export(NamedTuple):
    format: Format
    query: str
    missing: list[str]


@dataclass
class Page:
    request: HttpRequest
    edition: Edition
    preview: bool = False

    @property
    def record(self) -> Record:
        return self.edition.described.record

    @cached_property
    def groups(self) -> list[related.Group]:
        whole = bool(self.request.GET.get("related"))
        groups = related.groups(self.edition.described, whole=whole)
        if self.record.kind is Kind.TARGET:
            return targets.with_region(self.record, groups, whole=whole)
        return groups

    @cached_property
    def selection(self) -> Selection:
        return Selection.read(self.request.GET)

    @cached_property
    def subset(self) -> Subset:
        return self.selection.within(self.record)

    @property
    def choices(self) -> QueryDict:
        """What the page's links to itself keep."""
        return QueryDict(f"{self.edition.query()[1:]}&{self.selection.query[1:]}")

    @property
    def has_errors(self) -> bool:
        return bool(self.selection.errors or (self.builder and self.builder.form.errors))

    @cached_property
    def previews(self) -> previews.Previews:
        return previews.Previews.of(self.record, self.request.GET)

    @cached_property
    def builder(self) -> access.Builder | None:
        return access.Builder.of(self.edition.described.context, self.request.GET, self.subset)

    @cached_property
    def authors(self) -> list[Name]:
        return self.edition.subject.credit.creators

    @cached_property
    def exports(self) -> list[Export]:
        edition = self.edition
        return [
            Export(each, edition.query(format=name), each.missing(edition.subject))
            for name, each in FORMATS.items()
        ]

    def link_header(self) -> str:
        fitting = [export.format for export in self.exports if not export.missing]
        by_address = {self.edition.url(format=each.name): each for each in fitting}
        links = signposts.signposts(self.edition.subject, self.authors, by_address)
        return signposts.link_header(links)

    def context(self) -> dict[str, Any]:
        record, described, subject = self.record, self.edition.described, self.edition.subject
        is_cited = record.kind not in _NOT_CITED
        code = snippets(record, self.subset, described.context.services)
        ticked = self.subset.variables if any(each.takes_variables for each in code) else None
        return {
            "page": self,
            "record": record,
            "entry": described.entry,
            "context": described.context,
            "summary": self._summary(),
            "json_ld": signposts.json_ld(subject),
            "meta_tags": signposts.meta_tags(subject, self.authors) if is_cited else [],
            "citation": citation_text(subject) if is_cited else "",
            "credit": subject.credit,
            "styles": {name: (s.label, s.cite(subject)) for name, s in STYLES.items()},
            "is_data": record.kind in (Kind.DATASET, Kind.FILE),
            "is_outdated": record.is_outdated(timezone.now()),
            "successors": related.successors(described, self.groups),
            "platforms": self._platforms(),
            "instruments": self._instruments(),
            "extent": extent(record.spans),
            "same_time": self._same_time(),
            "facets": values.facet_values(described.context),
            "licences": facts.licences(record),
            "ways": access.ways(record),
            "snippets": code,
            "typed": {name: self.request.GET.get(name, "") for name in FIELDS},
            "acknowledgements": self._acknowledgements(),
            "variables": variables.Table(record.variables, record.marked_up, ticked),
            "contacts": self._contacts(),
            "reference_details": [r for r in record.references if r.details],
            "validation": None if self.edition.old_version else validation_level(described.entry),
            "may_curate": self._may_curate(),
            "all_metadata": self._all_metadata(),
        }

    def _summary(self) -> str:
        """For search engines and link previews."""
        record = self.record
        text = markup.plain(record.description[: 5 * _SUMMARY_LENGTH])
        if len(text) > _SUMMARY_LENGTH:
            return text[:_SUMMARY_LENGTH].rsplit(" ", 1)[0] + "…"
        return text or f"{record.kind.capitalize()} record: {record.title} ({record.id})"

    def _platforms(self) -> list[Item]:
        """A craft leads to the record that this one names, else to the one that stands for it."""
        described = self.edition.described
        references = self.record.related(Relation.PLATFORM)
        named = [described.targets[r.target] for r in references if r.target in described.targets]
        platforms = described.context.platforms[self.record.kind is Kind.PLATFORM :]
        if named and len(named) == len(platforms):
            return [Item(target.title, target.identifier) for target in named]
        return [
            self._linked("platform", p.craft.value, p.craft.label, p.identifier) for p in platforms
        ]

    def _instruments(self) -> list[Item]:
        instruments = self.edition.described.context.instruments
        return [
            self._linked("instrument", each.named.value, each.named.label, each.identifier)
            for each in instruments
            if each.identifier != self.record.id
        ]

    def _linked(self, facet: str, value: str, label: str, identifier: str) -> Item:
        """To its own page, or for want of one to a search."""
        search = values.search_address(kind="all", **{facet: value})
        return Item(label, identifier, in_catalogue=bool(identifier), url=search)

    def _same_time(self) -> str:
        """Empty if the visitor has to be asked for a range."""
        time, whole = self.subset.time, extent(self.record.spans)
        if not time and whole and whole.start and whole.end and whole.end - whole.start <= _BRIEF:
            time = Period(whole.start, whole.end)
        return values.search_address(**Subset(time).fields) if time else ""

    def _acknowledgements(self) -> list[str]:
        """Access points often repeat the record's, and one another's."""
        texts = [self.record.acknowledgement, *(p.acknowledgement for p in self.record.access)]
        return list({one_line(text): text for text in texts if text}.values())

    def _may_curate(self) -> bool:
        """A visitor without a session costs no query."""
        user, entry = self.request.user, self.edition.described.entry
        return isinstance(user, User) and entries_of(user).filter(pk=entry.pk).exists()

    def _contacts(self) -> list[tuple[Contact, str]]:
        """Each once with all their roles, and the identifier of their record if it is here."""
        merged: dict[bytes, Contact] = {}
        for contact in self.record.contacts:
            person = replace(contact, roles=[], line=None)
            person = merged.setdefault(msgpack.encode(person), person)
            person.roles += [role for role in contact.roles if role not in person.roles]
        pages = {written: t.identifier for written, t in self.edition.described.targets.items()}
        return [(contact, pages.get(contact.target, "")) for contact in merged.values()]

    def _all_metadata(self) -> SafeString:
        whole = self.request.GET.get("metadata") == "all"
        content = self.edition.described.entry.current.content
        rest_at = None if whole else self.edition.query(metadata="all")
        return all_metadata(content, self.record.marked_up, rest_at=rest_at)
