"""Platforms and their instruments."""

from collections.abc import Iterator

from indexing.findings import Code
from indexing.formats.geo import parts
from indexing.formats.geo.blocks import Block
from indexing.formats.mmd import terms
from indexing.formats.report import Report
from indexing.names import name_key
from indexing.record import Detail, Reference, Relation

_ORBIT_NUMBERS = {"orbit_relative": "Relative orbit", "orbit_absolute": "Absolute orbit"}
_PLATFORM_LISTS = {"orbit_direction": "orbit direction", "ancillary/timeliness": "timeliness"}
_INSTRUMENT_LISTS = {
    "mode": "instrument mode",
    "polarisation": "polarisation",
    "product_type": "product type",
}
_COVERAGES = {
    "ancillary/cloud_coverage": "Cloud coverage",
    "ancillary/scene_coverage": "Scene coverage",
}
# Version 2 has these at the top of the document, as it has the instrument.
_OLD_COVERAGES = {"cloud_cover/value": "Cloud coverage", "scene_cover/value": "Scene coverage"}


def references(root: Block, report: Report) -> Iterator[Reference]:
    old_coverages = list(_percentages(root, _OLD_COVERAGES, report))
    for block in root.blocks("platform"):
        platform = _named(Relation.PLATFORM, block)
        platform.details = [
            *block.details(_ORBIT_NUMBERS),
            *terms.listed_details(block, _PLATFORM_LISTS, report),
            *_percentages(block, _COVERAGES, report),
            *old_coverages,
        ]
        old_coverages = []
        yield platform
    for block in root.blocks("platform/instrument") + root.blocks("instrument"):
        instrument = _named(Relation.INSTRUMENT, block)
        instrument.details = terms.listed_details(block, _INSTRUMENT_LISTS, report)
        yield instrument


def _named(relation: Relation, block: Block) -> Reference:
    short = block.text("short_name")
    long = block.text("long_name") or terms.LONG_NAMES.get(name_key(short), "")
    reference = parts.named(relation, short, long, block.node.line)
    reference.url = block.text("resource")
    return reference


def _percentages(block: Block, labels: dict[str, str], report: Report) -> Iterator[Detail]:
    for path, label in labels.items():
        if (cell := block.cell(path)) is None or (share := report.number(cell)) is None:
            continue
        if 0 <= round(share, 2) <= 100:
            yield Detail(label, f"{round(share, 2):g} %")
        else:
            report.warn(Code.VALUE, cell, f"{share:g} is no percentage; give one from 0 to 100")
