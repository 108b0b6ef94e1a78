"""The other records that a record names: its parent, its associates, and what a service serves."""

import re
from collections.abc import Iterator
from urllib.parse import unquote

from indexing.formats.iso19139.objects import Object, value_in
from indexing.formats.placeholders import stated
from indexing.formats.xml import Node
from indexing.names import bare_doi, doi_address, name_key
from indexing.record import Reference, Relation

_ASSOCIATIONS = {
    "largerworkcitation": Relation.PART_OF,
    "parent": Relation.PART_OF,
    "child": Relation.HAS_PART,
    "iscomposedof": Relation.HAS_PART,
    "source": Relation.DERIVED_FROM,
    "input": Relation.DERIVED_FROM,
    "revisionof": Relation.REVISION_OF,
}
# How catalogues put a record's identifier in its address: as a parameter, or as a step of the path.
_IN_ADDRESS = (
    re.compile(r"[?&](?:id|uuid|identifier|fileIdentifier)=([^&#]+)", re.I),
    re.compile(r"/(?:records|items|metadata)/([^/?#]+?)(?:\.xml)?(?:[/?#]|$)"),
    re.compile(r"([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})", re.I),
)


def references(metadata: Object, main: Object) -> Iterator[Reference]:
    for holder in metadata.properties("parentIdentifier"):
        value = value_in(holder)
        text = stated(value.value)
        # An anchor may show a title, and hold the identifier in its address.
        hidden = _identifier_in(value.attribute("href")) if " " in text or not text else ""
        yield Reference(Relation.PART_OF, target=hidden or text, line=value.line)
    for block in main.blocks("aggregationInfo"):
        # With an initiative, the code names a mission or a campaign, not a record.
        if not block.text("initiativeType"):
            yield _associate(block)
    for holder in main.properties("operatesOn"):
        yield _served(holder)


def _associate(block: Object) -> Reference:
    relation = _ASSOCIATIONS.get(name_key(block.text("associationType")), Relation.RELATED)
    name = block.text("aggregateDataSetName/title")
    if code := block.cell("aggregateDataSetIdentifier/code"):
        return Reference(relation, target=code.value, name=name, line=code.line)
    if not (code := block.cell("aggregateDataSetName/identifier/code")):
        return Reference(relation)
    # A citation's DOI or address is that of a paper or a page as often as that of a record.
    url = doi_address(bare_doi(code.value)) or (code.value if "://" in code.value else "")
    return Reference(relation, "" if url else code.value, name or url, url=url, line=code.line)


def _served(holder: Node) -> Reference:
    """`uuidref` often names the data and not their record, so an address goes first."""
    address, inline = holder.attribute("href"), Object(next(iter(holder), holder))
    target = (
        _identifier_in(address)
        or holder.attribute("uuidref")
        or inline.text("citation/identifier/code")
        or address.lstrip("#")
    )
    name = holder.attribute("title") or inline.text("citation/title")
    url = address if "://" in address else ""
    return Reference(Relation.SERVICE_FOR, target, name, url=url, line=holder.line)


def _identifier_in(address: str) -> str:
    return next((unquote(m[1]) for pattern in _IN_ADDRESS if (m := pattern.search(address))), "")
