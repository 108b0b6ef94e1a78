"""Parameters as Variables. They are most of a registry's bytes, so this walks lxml directly."""

from collections.abc import Iterator
from functools import lru_cache

from lxml import etree

from indexing.formats.report import Report
from indexing.formats.spase.rules import known_value, stated
from indexing.formats.text import one_line
from indexing.formats.xml import Element, Node, local_name
from indexing.record import Variable
from indexing.vocab.vocabulary import table

_QUANTITY_NAMES: dict[str, dict[str, str]] = table("spase")["quantities"]
_TEXTS = {"Name", "ParameterKey", "Description", "Units", "Set", "Caveats", "UCD"}
_ENTITIES = ("Field", "Particle", "Wave", "Mixed", "Support", "Photon")
_GROUPS = {*_ENTITIES, "CoordinateSystem", "Measured"}
_QUANTITIES = {f"{entity}Quantity" for entity in _ENTITIES}
_TERMS = {*_QUANTITIES, "ParticleType", "Qualifier", "CoordinateSystemName"}
_SHAPES = {"Scalar", "Vector", "Tensor"}

_Term = tuple[str, str]  # an enumerated element's name and text


def read_variables(resource: Node, report: Report) -> list[Variable]:
    parameters = resource.all("Parameter|PhysicalParameter")
    parameters += resource.all("OutputParameters/Parameter")
    return [variable for node in parameters if (variable := _variable(node, report))]


def _variable(parameter: Node, report: Report) -> Variable | None:
    texts: dict[str, str] = {}
    terms: list[_Term] = []
    for child in parameter.element.iterchildren(etree.Element):
        name = local_name(child.tag)
        if name in _TEXTS:
            if name not in texts:
                texts[name] = Node(child).prose if len(child) else (child.text or "").strip()
        elif name in _GROUPS:
            terms += _terms(child)
    key = one_line(texts.get("ParameterKey", ""))
    if not (name := one_line(texts.get("Name", ""))):
        report.missing(parameter, "Name")
        if not key:
            return None
    quantities, data_type = _meaning(tuple(terms))
    if ucd := stated(texts.get("UCD", "")):
        quantities += (one_line(ucd),)
    return Variable(
        name=name or key,
        key=key,
        description=stated(texts.get("Description", "")),
        units=stated(one_line(texts.get("Units", ""))),
        quantities=quantities,
        group=one_line(texts.get("Set", "")),
        data_type=data_type,
        caveats=stated(texts.get("Caveats", "")),
    )


def _terms(group: Element) -> Iterator[_Term]:
    for child in group:
        if not isinstance(tag := child.tag, str):
            continue
        if (name := local_name(tag)) in _TERMS:
            yield name, child.text or ""
        elif name in _GROUPS:  # model 1.2 wraps them in Measured
            yield from _terms(child)


@lru_cache(maxsize=4_096)
def _meaning(terms: tuple[_Term, ...]) -> tuple[tuple[str, ...], str]:
    """The quantities and then the particles; and a type such as "Vector, GSE coordinates"."""
    known = [(name, value) for name, text in terms if (value := known_value(name, text))]
    quantities = [
        _QUANTITY_NAMES.get(name, {}).get(value, value).rpartition(".")[2]
        for name, value in known
        if name in _QUANTITIES
    ]
    quantities += [value for name, value in known if name == "ParticleType"]
    data_type = [value for name, value in known if name == "Qualifier" and value in _SHAPES]
    data_type += [f"{value} coordinates" for name, value in known if name == "CoordinateSystemName"]
    return tuple(dict.fromkeys(filter(None, quantities))), ", ".join(data_type)
