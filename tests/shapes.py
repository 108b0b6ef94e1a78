"""Checking RDF against SHACL shapes, with nothing fetched."""

import json
import tarfile
from functools import cache

import pyshacl
from rdflib import SH, Graph

SCIENCE_ON_SCHEMA = ["science-on-schema/soso_common_v1.2.3.ttl"]
DCAT_AP = ["dcat-ap-3.0.1/shapes.ttl", "dcat-ap-3.0.1/range.ttl"]
DCAT_AP_GENERATED = ["dcat-ap-3.0.1/dcat-ap-SHACL.ttl"]


def from_turtle(text):
    return Graph().parse(data=text, format="turtle")


def from_json_ld(document):
    """A context that is no more than a vocabulary leaves the parser nothing to fetch."""
    text = json.dumps(document)
    assert document["@context"].keys() == {"@vocab"}
    assert text.count('"@context"') == 1
    return Graph().parse(data=text, format="json-ld")


@cache
def _shapes(test_data, *names):
    with tarfile.open(test_data / "schemas" / "protocols.tar.xz") as tar:
        texts = [tar.extractfile(each).read() for each in tar if each.name.endswith(names)]
    assert len(texts) == len(names)
    shapes = from_turtle(b"\n".join(texts))
    # dcat-ap-SHACL.ttl names property shapes that it never defines, and pyshacl stops at those.
    for shape in list(shapes.objects(None, SH.property)):
        if (shape, None, None) not in shapes:
            shapes.remove((None, SH.property, shape))
    return shapes


def violations(graph, test_data, names):
    shapes = _shapes(test_data, *names)
    _, report, _ = pyshacl.validate(graph, shacl_graph=shapes, do_owl_imports=False)
    return [
        (str(report.value(result, SH.focusNode)), str(report.value(result, SH.resultMessage)))
        for result in report.subjects(SH.resultSeverity, SH.Violation)
    ]
