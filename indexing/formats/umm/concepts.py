"""Finding the UMM records of a file, bare or in a CMR answer, and giving each its identity."""

import json
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from indexing.findings import Code, Refusal
from indexing.formats.reader import Parsed, Reading
from indexing.formats.report import Report
from indexing.formats.text import one_line
from indexing.formats.umm import collection, common, service, variable
from indexing.formats.umm.members import Member
from indexing.names import name_key
from indexing.record import Kind, Record, Reference, Relation, Visibility


class Profile(NamedTuple):
    name: str
    concept_type: str
    kind: Kind
    short_name: str
    title: str
    marks: str  # members that tell this profile from other JSON
    required: tuple[str, ...]
    read: Callable[[Member, Record, Report], None]


_SERVICE = Profile(
    "UMM-S",
    "service",
    Kind.SERVICE,
    short_name="Name",
    title="LongName",
    marks="ServiceKeywords|ServiceOrganizations|ServiceOptions|OperationMetadata",
    required=service.REQUIRED,
    read=service.read,
)
_PROFILES = (
    _SERVICE,
    Profile(
        "UMM-C",
        "collection",
        Kind.DATASET,
        short_name="ShortName|EntryId",
        title="EntryTitle",
        marks="EntryTitle|DataCenters|TemporalExtents|CollectionProgress",
        required=collection.REQUIRED,
        read=collection.read,
    ),
    Profile(
        "UMM-Var",
        "variable",
        Kind.OTHER,
        short_name="Name",
        title="LongName",
        marks="VariableType|FillValues|ValidRanges|MeasurementIdentifiers",
        required=variable.REQUIRED,
        read=variable.read,
    ),
)
# By the profile of the record, and the kind of concept that CMR associates with it.
_ASSOCIATIONS = {
    "UMM-C": {"services": Relation.SERVED_BY, "variables": Relation.HAS_VARIABLE},
    "UMM-S": {"collections": Relation.SERVICE_FOR},
    "UMM-Var": {"collections": Relation.VARIABLE_OF},
}


def recognises(parsed: Parsed) -> bool:
    return any(_profile(*_parts(item)) for item in _items(parsed.json))


def read(parsed: Parsed) -> Iterator[Reading | Refusal]:
    for number, item in enumerate(_items(parsed.json), start=1):
        meta, umm = _parts(item)
        if (profile := _profile(meta, umm)) is None:
            continue
        alone = item is parsed.json
        if identifiers := _identifiers(profile, meta, umm):
            report = Report()
            record = _record(profile, identifiers, meta, Member(profile.name, umm.data), report)
            yield Reading(record, report.findings, parsed.data if alone else _standalone(item))
        else:
            subject = f"the {profile.name} record" if alone else f"item {number}"
            name = profile.short_name.partition("|")[0]
            message = f"{subject} has neither a concept-id nor a {name}; add one"
            yield Refusal(message, 1 if alone else None, Code.NO_IDENTIFIER)


def _items(document: Any) -> list[Any]:
    items = document.get("items", document) if isinstance(document, dict) else document
    return items if isinstance(items, list) else [document]


def _standalone(item: Any) -> bytes:
    return json.dumps(item, ensure_ascii=False, indent=2).encode() + b"\n"


def _parts(item: Any) -> tuple[Member, Member]:
    whole = Member("record", item)
    return whole.first("meta"), whole.first("umm") if whole.has("umm") else whole


def _profile(meta: Member, umm: Member) -> Profile | None:
    """None for granules, tools and JSON that is not UMM."""
    declared = name_key(meta.text("concept-type") or umm.text("MetadataSpecification/Name"))
    if declared:
        return next((p for p in _PROFILES if declared in (p.concept_type, name_key(p.name))), None)
    if umm.has("GranuleUR|ToolKeywords"):
        return None
    if umm.has("Name") and umm.has("Version") and common.protocol_named(umm.text("Type")):
        return _SERVICE
    marked = (profile for profile in _PROFILES if umm.has(profile.marks))
    # With no optional member, a record is told by having most of the required ones.
    complete = (p for p in _PROFILES if sum(map(umm.has, p.required)) >= 0.75 * len(p.required))
    return next(marked, None) or next(complete, None)


def _identifiers(profile: Profile, meta: Member, umm: Member) -> list[str]:
    """The concept-id first. Variables have no version."""
    name, version = (one_line(umm.first(path).written) for path in (profile.short_name, "Version"))
    by_name = ":".join(filter(None, (profile.name.lower(), name, version))) if name else ""
    return list(filter(None, (meta.text("concept-id"), by_name)))


def _record(
    profile: Profile, identifiers: list[str], meta: Member, umm: Member, report: Report
) -> Record:
    name = umm.text(profile.short_name)
    title = umm.text(profile.title) or name or identifiers[0]
    record = Record(
        id=identifiers[0],
        standard="umm",
        kind=profile.kind,
        title=title,
        type=profile.name,
        version=umm.text("Version"),
        authority="cmr",
        alternate_ids=identifiers[1:],
        alternate_names=[name] if name and name != title else [],
    )
    if meta.flag("deleted"):
        record.visibility = Visibility.DELETED
        return record
    umm.require(report, *profile.required)
    profile.read(umm, record, report)
    record.modified = record.modified or report.moment(meta.cell("revision-date"))
    record.details += meta.details({"provider-id": "CMR provider"})
    for concepts, relation in _ASSOCIATIONS[profile.name].items():
        targets = meta.texts(f"associations/{concepts}")
        targets += meta.texts(f"association-details/{concepts}/concept-id")
        record.references += [Reference(relation, target) for target in dict.fromkeys(targets)]
    return record
