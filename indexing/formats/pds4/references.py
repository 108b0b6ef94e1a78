"""What a label points to: context products, members, documents and literature."""

import re
from collections import Counter
from collections.abc import Iterator

from indexing.formats.pds4 import lids
from indexing.formats.pds4.terms import COMPONENT_RELATIONS, COMPONENT_TYPES, ROLES
from indexing.formats.pds4.values import text, texts
from indexing.formats.report import Report
from indexing.formats.xml import Node
from indexing.names import bare_doi, doi_address
from indexing.record import Kind, Record, Reference, Relation, WebLink

_AREA = "Observation_Area|Context_Area"
_TARGET = "lid_reference|lidvid_reference"
_ROLE_PREFIX = re.compile(r"^(?:.*_to_|has_|is_)")
_OBSERVERS = {Relation.INSTRUMENT, Relation.PLATFORM}
_LISTING_KINDS = {Kind.PLATFORM, Kind.INVESTIGATION, Kind.TARGET, Kind.ORGANISATION, Kind.PERSON}


def read(root: Node, record: Record, report: Report) -> None:
    found = [
        *_observed(root, report),
        *_listed(root, record.kind),
        *_sources(root),
        *_members(root, report),
    ]
    if above := lids.parent(record.id):
        found = [reference for reference in found if reference.target != above]
        found.append(Reference(Relation.PART_OF, above))
    distinct: dict[tuple[Relation, str], Reference] = {}
    for reference in found:
        if (key := reference.target or reference.name) and key != record.id:
            distinct.setdefault((reference.relation, key), reference)
    record.references = list(distinct.values())
    record.links += _literature(root)


def membership(target: str, status: str, line: int | None) -> Reference:
    """A secondary member belongs to another bundle or collection first."""
    note = "Secondary member" if status.upper().startswith("S") else ""
    return Reference(Relation.HAS_PART, lids.bare(target), note=note, line=line)


def _observed(root: Node, report: Report) -> Iterator[Reference]:
    for node in root.all(f"{_AREA}/Investigation_Area"):
        yield _named(node, Relation.INVESTIGATION)
    for node in root.all(f"{_AREA}/Observing_System/Observing_System_Component"):
        stated_type = node.first("type|observing_system_component_type")
        if component := report.choice(stated_type, COMPONENT_TYPES):
            yield _named(node, COMPONENT_RELATIONS.get(component, Relation.RELATED))
        else:
            role = _role(node.text("Internal_Reference/reference_type"))
            yield _named(node, ROLES.get(role, Relation.RELATED))
    for node in root.all(f"{_AREA}/Target_Identification"):
        yield _named(node, Relation.TARGET)


def _named(node: Node, relation: Relation) -> Reference:
    return Reference(
        relation,
        lids.bare(text(node, f"Internal_Reference/{_TARGET}")),
        text(node, "name"),
        texts(node, "alternate_designation"),
        line=(node.first(f"Internal_Reference/{_TARGET}") or node).line,
    )


def _listed(root: Node, kind: Kind) -> Iterator[Reference]:
    nodes = root.all("Reference_List/Internal_Reference")
    roles = [_role(node.text("reference_type")) for node in nodes]
    counts = Counter(roles)
    for node, role in zip(nodes, roles, strict=True):
        relation = ROLES.get(role, Relation.RELATED)
        if role in ("facility", "observatory") and root.first("Telescope") is not None:
            relation = Relation.GROUP
        elif relation in _OBSERVERS and not _observes(role, kind, counts):
            relation = Relation.RELATED
        yield Reference(
            relation,
            lids.bare(text(node, _TARGET)),
            note=text(node, "comment"),
            line=(node.first(_TARGET) or node).line,
        )


def _observes(role: str, kind: Kind, counts: Counter[str]) -> bool:
    """Whether a listed instrument or platform had a part in all of the product's data.

    A dataset takes the platforms of its instruments. It must not gain the other craft of a mission,
    the ground stations of a radio experiment, or each telescope that a portable camera visited.
    """
    if kind is Kind.INSTRUMENT:
        is_only_site = role != "instrument" and counts[role] == 1 and not counts["instrument_host"]
        return role == "instrument_host" or is_only_site
    return kind not in _LISTING_KINDS


def _role(reference_type: str) -> str:
    return _ROLE_PREFIX.sub("", reference_type.lower())


def _sources(root: Node) -> Iterator[Reference]:
    for node in root.all(f"Reference_List/Source_Product_Internal/{_TARGET}"):
        yield Reference(Relation.DERIVED_FROM, lids.bare(node.value), line=node.line)
    for source in root.all("Reference_List/Source_Product_External"):
        for name in texts(source, "external_source_product_identifier"):
            note = text(source, "description|curating_facility")
            yield Reference(Relation.DERIVED_FROM, name=name, url=_doi_url(source), note=note)


def _members(root: Node, report: Report) -> Iterator[Reference]:
    for entry in root.all("Bundle_Member_Entry"):
        report.require(entry, _TARGET)
        line = (entry.first(_TARGET) or entry).line
        yield membership(text(entry, _TARGET), entry.text("member_status"), line)


def _literature(root: Node) -> list[WebLink]:
    links = [
        WebLink(
            text(node, "url") or _doi_url(node),
            text(node, "reference_text|name"),
            text(node, "description"),
            "Reference",
        )
        for node in root.all("Reference_List/External_Reference|External_Reference_Extended")
    ]
    return [link for link in links if link.url or link.name]


def _doi_url(node: Node) -> str:
    doi = bare_doi(node.text("doi"))
    return doi_address(doi)
