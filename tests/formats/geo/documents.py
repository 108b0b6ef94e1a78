"""Small MMD, DIF and ISO 19139 documents with the elements that a test is about."""

from pathlib import Path

from msgspec.structs import replace

from indexing.findings import Code
from indexing.formats.geo.crosswalk import ISO_EDGES
from tests.reading import read_one

SAMPLES = Path(__file__).parents[3] / "samples"
ISO_NAMESPACES = (
    'xmlns="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco" '
    'xmlns:gml="http://www.opengis.net/gml" xmlns:xlink="http://www.w3.org/1999/xlink"'
)


def mmd(body):
    return read_one(f"<mmd><metadata_identifier>x</metadata_identifier>{body}</mmd>")


def dif(body):
    return read_one(f"<DIF><Entry_ID>x</Entry_ID>{body}</DIF>")


def nest(path, content):
    for name in reversed(path.split("/")):
        content = f"<{name}>{content}</{name}>"
    return content


def string(path, text):
    return nest(f"{path}/gco:CharacterString", text)


def identification(body, title="Title", kind="MD_DataIdentification"):
    return nest(f"identificationInfo/{kind}", string("citation/CI_Citation/title", title) + body)


def iso_document(body, identifier="x", root="MD_Metadata"):
    return f"<{root} {ISO_NAMESPACES}>{string('fileIdentifier', identifier)}{body}</{root}>"


def iso(body):
    return read_one(iso_document(body))


def iso_box(*edges):
    values = (nest(f"{name}/gco:Decimal", e) for name, e in zip(ISO_EDGES, edges, strict=True))
    return nest("geographicElement/EX_GeographicBoundingBox", "".join(values))


def faults(reading):
    """Code and element of the findings, apart from the elements that a small document lacks."""
    return [(f.code, f.element) for f in reading.findings if f.code is not Code.MISSING]


def labelled(details):
    return {detail.label: detail.value for detail in details}


def without_lines(items):
    return [replace(item, line=None) for item in items]
