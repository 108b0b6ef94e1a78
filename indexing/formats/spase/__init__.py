"""SPASE, the heliophysics resource model, in versions 1.x to 2.7."""

from collections.abc import Iterator
from copy import deepcopy

from lxml import etree

from indexing.findings import Code, Refusal
from indexing.formats.element_names import report_unknown
from indexing.formats.reader import Parsed, Reader, Reading
from indexing.formats.report import Report
from indexing.formats.spase import rules
from indexing.formats.spase.resource import KINDS, read_resource
from indexing.formats.xml import Node, standalone

# Children of the root that speak of every resource in the file.
_PREAMBLE = ("Version", "Status", "MetadataRightsList")


def _recognises(parsed: Parsed) -> bool:
    root = parsed.xml
    if root is None:
        return False
    return root.name.lower() == "spase" or (root.name in KINDS and _has_id(root))


def _read(parsed: Parsed) -> Iterator[Reading | Refusal]:
    root = parsed.xml
    assert root is not None
    resources = [root] if root.name in KINDS else [node for node in root if _is_resource(node)]
    if not resources:
        raise Refusal("it holds no SPASE resource, such as NumericalData or Person", root.line)
    preamble = [node for name in _PREAMBLE if (node := root.first(name))]
    shared = Report()
    if not root.text("Version"):
        shared.missing(root, "Version")
    status = shared.choice(root.first("Status"), rules.VOCABULARIES["Status"]) or ""
    for resource in resources:
        if not _has_id(resource):
            message = f"{resource.name} has no ResourceID; add one like spase://Authority/Type/Name"
            yield Refusal(message, resource.line, Code.NO_IDENTIFIER)
            continue
        report = Report()
        record = read_resource(resource, status, report)
        report_unknown(resource.element, "spase", report)
        original = parsed.data if len(resources) == 1 else _alone(root, [*preamble, resource])
        yield Reading(record, shared.findings + report.findings, original)


def _is_resource(node: Node) -> bool:
    return node.name in KINDS or (node.name not in (*_PREAMBLE, "Extension") and _has_id(node))


def _has_id(node: Node) -> bool:
    return any(Node(child).prose for child in node.element.iterchildren("{*}ResourceID"))


def _alone(root: Node, children: list[Node]) -> bytes:
    """The document with only these children."""
    copy = etree.Element(root.element.tag, dict(root.element.attrib), root.element.nsmap)
    copy.text = "\n  "
    for child in children:
        copy.append(deepcopy(child.element))
        copy[-1].tail = "\n" if child is children[-1] else copy.text
    return standalone(copy)


READER = Reader(_recognises, _read)
