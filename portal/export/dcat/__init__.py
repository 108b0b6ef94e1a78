"""DCAT-AP 3 in Turtle, for one record and for a page of the catalogue."""

from collections.abc import Sequence

from indexing.record import Kind
from portal.export import facts
from portal.export.dcat.nodes import Node
from portal.export.dcat.resources import resource
from portal.export.subject import Subject, Unfit

TURTLE = "text/turtle"
DATASET_KINDS = (Kind.DATASET, Kind.FILE)


def missing(subject: Subject) -> list[str]:
    record = subject.record
    if record.kind is Kind.SERVICE:
        has_address = any(facts.web_address(point.url) for point in record.access)
        return [] if has_address else ["the service's address"]
    is_data = record.kind in DATASET_KINDS
    return [] if is_data else [f"data or a service to describe (its kind is {record.kind})"]


def build(subject: Subject) -> str:
    if lacking := missing(subject):
        raise Unfit("DCAT", lacking)
    return turtle([resource(subject)])


def turtle(nodes: Sequence[Node]) -> str:
    # rdflib is slow to import, and every page and command imports the table of formats.
    from portal.export.dcat.graphs import graph_of

    return graph_of(nodes).serialize(format="turtle")
