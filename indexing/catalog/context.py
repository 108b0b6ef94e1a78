"""What a record gets from the records that it is linked to, in at most six queries."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

from msgspec import Struct

from indexing.capabilities import capabilities
from indexing.catalog import crafts, observers, providers
from indexing.catalog.marks import FOLLOWED, PUSHED
from indexing.catalog.models import Entry, Link
from indexing.catalog.observers import Instrument as Instrument
from indexing.catalog.packing import unpack
from indexing.catalog.submission import platform_name_keys
from indexing.names import identity
from indexing.platforms import Named, Platform, key_of_mention
from indexing.providers import Provider, providers_of
from indexing.record import Kind, Record, Reference, Relation
from indexing.vocab.inference import measurement_types_of

T = TypeVar("T")

_INVERSE = {
    Relation.HAS_PART: Relation.PART_OF,
    Relation.SERVICE_FOR: Relation.SERVED_BY,
    Relation.VARIABLE_OF: Relation.HAS_VARIABLE,
}
_READ_WHOLE = (Relation.INSTRUMENT, Relation.SERVED_BY, Relation.HAS_VARIABLE)
_INHERITED = (
    *("description", "keywords", "iso_topics", "measurement_types", "licences", "contacts"),
    *("projects", "collections", "providers", "access_constraints"),
)


class Context(Struct):
    """A record, completed with linked values, and the things that those came from."""

    record: Record
    platforms: list[Platform] = []
    instruments: list[Instrument] = []
    parents: list[Named] = []
    repositories: list[str] = []
    services: list[Record] = []
    capabilities: list[str] = []
    inherited: list[str] = []  # the fields that it has from its parent
    at_stations: bool = False  # its footprints are its ground stations' positions
    providers: list[Provider] = []


class _Neighbour(NamedTuple):
    pk: int
    identifier: str
    title: str


def contexts(records: Mapping[int, Record]) -> dict[int, Context]:
    """The context of each record, given by its entry's id. The records are changed in place."""
    graph = _Graph(records)
    found = {pk: graph.context(pk, record) for pk, record in records.items()}
    names = {pk: providers_of(r, graph.repository_titles(pk, r)) for pk, r in records.items()}
    known = providers.look_up(name for listed in names.values() for name in listed)
    for pk, context in found.items():
        context.providers = providers.named(names[pk], known)
    return found


class _Graph:
    def __init__(self, records: Mapping[int, Record]) -> None:
        self.targets: dict[tuple[int, str], _Neighbour] = {}
        self.neighbours: dict[tuple[int, str], dict[int, _Neighbour]] = defaultdict(dict)
        self._load_links(records, FOLLOWED)
        inbound = Link.objects.filter(target__in=records, relation__in=PUSHED)
        rows = inbound.from_public().values_list(
            "target", "relation", "entry", "entry__identifier", "entry__title"
        )
        for pk, relation, holder, identifier, title in sorted(rows, key=lambda row: row[3]):
            neighbour = _Neighbour(holder, identifier, title)
            self.neighbours[pk, _INVERSE[Relation(relation)]][holder] = neighbour

        wanted = {
            neighbour
            for (pk, relation), neighbours in self.neighbours.items()
            if relation in _READ_WHOLE or (relation == Relation.PART_OF and records[pk].inherits)
            for neighbour in neighbours
        }
        self.records = _public_records(wanted) if wanted else {}
        self._load_links(self.records, [Relation.PLATFORM])
        self.crafts = crafts.look_up(
            {
                identity(record.id)
                for record in [*records.values(), *self.records.values()]
                if record.kind in (Kind.PLATFORM, Kind.INSTRUMENT)
            }
            | {
                key
                for pk, record in [*records.items(), *self.records.items()]
                for reference in record.related(Relation.PLATFORM)
                for key in self._craft_keys(pk, reference)
            }
        )

    def _load_links(self, records: Mapping[int, Record], relations: Sequence[Relation]) -> None:
        ids = [
            pk for pk, r in records.items() if any(each.target for each in r.related(*relations))
        ]
        if not ids:
            return
        links = Link.objects.filter(entry__in=ids, relation__in=relations).to_public()
        rows = links.order_by("pk").values_list(
            "entry", "relation", "identifier", "target", "target__identifier", "target__title"
        )
        for pk, relation, written, target, identifier, title in rows:
            neighbour = _Neighbour(target, identifier, title)
            self.targets[pk, written] = self.neighbours[pk, relation][neighbour.pk] = neighbour

    def repository_titles(self, pk: int, record: Record) -> dict[str, str]:
        written = (reference.target for reference in record.related(Relation.REPOSITORY))
        return {
            each: self.targets[pk, each].title for each in written if (pk, each) in self.targets
        }

    def _linked(self, pk: int, relation: Relation) -> dict[int, Record]:
        found = self.neighbours.get((pk, relation), ())
        return {other: self.records[other] for other in found if other in self.records}

    def _craft_keys(self, pk: int, reference: Reference) -> list[str]:
        target = self.targets.get((pk, reference.target))
        if target:
            return [identity(target.identifier)]
        # Names serve a record that is only previewed, whose references nothing has merged yet.
        own = identity(reference.target) or key_of_mention(reference)
        return [own, *platform_name_keys(reference)]

    def _platforms(self, pk: int, record: Record) -> list[Platform]:
        found = []
        for reference in record.related(Relation.PLATFORM):
            meanings = (self.crafts.get(key) for key in self._craft_keys(pk, reference))
            known = next((each for each in meanings if each and not each.namesakes), None)
            if (platform := known or Platform(observers.unknown(reference))).craft.value:
                found.append(platform)
        return found

    def _instruments(self, pk: int, record: Record) -> list[Instrument]:
        found = []
        platforms = self._platforms(pk, record)
        for reference in record.related(Relation.INSTRUMENT):
            target = self.targets.get((pk, reference.target))
            if target and target.pk in self.records:
                found.append(self._instrument(target.pk, self.records[target.pk]))
            elif (named := observers.unknown(reference)).value:
                found += observers.aboard(platforms, named)
        return found

    def _instrument(self, pk: int, record: Record) -> Instrument:
        merged = self.crafts.get(identity(record.id))
        own = Named(record.id, record.title, tuple(sorted({record.title, *record.alternate_names})))
        named = merged.craft if merged else own
        return Instrument(observers.with_host(named, self._platforms(pk, record)), record.id)

    def context(self, pk: int, record: Record) -> Context:
        context = Context(record, self._platforms(pk, record), self._instruments(pk, record))
        if record.kind is Kind.PLATFORM and identity(record.id) in self.crafts:
            context.platforms.insert(0, self.crafts[identity(record.id)])
        if record.kind is Kind.INSTRUMENT:
            context.instruments.insert(0, self._instrument(pk, record))
        self._add_from_instruments(pk, context)
        self._add_from_parents(pk, context)
        self._add_from_services(pk, context)
        repositories = self.neighbours.get((pk, Relation.REPOSITORY), {}).values()
        context.repositories = [repository.title for repository in repositories]
        context.platforms = observers.one_for_each_craft(context.platforms)
        context.instruments = list({i.named.value: i for i in context.instruments}.values())
        return context

    def _add_from_instruments(self, pk: int, context: Context) -> None:
        record = context.record
        for other, instrument in self._linked(pk, Relation.INSTRUMENT).items():
            hosts = self._platforms(other, instrument)
            # One instrument can have flown on several craft; a product that names its own knows.
            if len(hosts) == 1 or not record.related(Relation.PLATFORM):
                context.platforms += hosts
            _extend(record.instrument_types, instrument.instrument_types)
        if record.standard == "spase":
            if not record.footprints and record.kind is not Kind.PLATFORM:
                _extend(record.footprints, (f for p in context.platforms for f in p.footprints))
                context.at_stations = bool(record.footprints)
        elif added := _extend(
            record.measurement_types, measurement_types_of(record.instrument_types)
        ):
            record.inferred.setdefault("measurement_types", []).extend(added)

    def _add_from_parents(self, pk: int, context: Context) -> None:
        record = context.record
        parents = self.neighbours.get((pk, Relation.PART_OF), {}).values()
        context.parents = [Named(parent.identifier, parent.title) for parent in parents]
        if not record.inherits:
            return
        for other, parent in self._linked(pk, Relation.PART_OF).items():
            for field in _INHERITED:
                if not getattr(record, field) and (value := getattr(parent, field)):
                    setattr(record, field, value)
                    context.inherited.append(field)
            if not context.platforms and (platforms := self._platforms(other, parent)):
                context.platforms = platforms
                context.instruments += self._instruments(other, parent)
                context.inherited.append("platforms")

    def _add_from_services(self, pk: int, context: Context) -> None:
        context.services = list(self._linked(pk, Relation.SERVED_BY).values())
        variables = self._linked(pk, Relation.HAS_VARIABLE).values()
        context.record.variables += [v for linked in variables for v in linked.variables]
        options = [service.service for service in context.services if service.service]
        has_variables = bool(variables or context.record.related(Relation.HAS_VARIABLE))
        if context.record.kind is Kind.DATASET:
            context.capabilities = capabilities(options, has_variables)


def _public_records(ids: Iterable[int]) -> dict[int, Record]:
    rows = Entry.objects.public().filter(pk__in=ids).values_list("pk", "current__packed_record")
    return {pk: unpack(packed, Record) for pk, packed in rows}


def _extend(values: list[T], more: Iterable[T]) -> list[T]:
    """Append what is new, and give that."""
    present = set(values)
    added = [value for value in dict.fromkeys(more) if value not in present]
    values += added
    return added
