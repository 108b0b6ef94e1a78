"""Parameters as Variables. They are most of a registry's bytes, so this walks lxml directly."""

from functools import lru_cache

from indexing.formats.placeholders import stated
from indexing.formats.report import Report
from indexing.formats.spase.part import Part, prose
from indexing.formats.spase.rules import known_value
from indexing.formats.text import one_line
from indexing.formats.xml import Element, Node, local_name
from indexing.record import Variable
from indexing.vocab.vocabulary import table

_QUANTITY_NAMES: dict[str, dict[str, str]] = table("spase")["quantities"]
_TEXTS = {"Name", "ParameterKey", "Description", "Units", "Set", "Caveats", "UCD"}
_ENTITIES = ("Field", "Particle", "Wave", "Mixed", "Support", "Photon")
_GROUPS = {*_ENTITIES, "CoordinateSystem", "Measured"}
_QUANTITY_OF = {entity: f"{entity}Quantity" for entity in _ENTITIES}
_TERMS = {*_QUANTITY_OF.values(), "ParticleType", "Qualifier", "CoordinateSystemName"}
_SHAPES = {"Scalar", "Vector", "Tensor"}

_Term = tuple[str, str]  # an enumerated element's name and text


def read_variables(resource: Part, report: Report) -> list[Variable]:
    return [
        variable
        for holder in (resource, *resource.parts("OutputParameters"))
        for name in ("Parameter", "PhysicalParameter")
        for element in holder.children.get(name, ())
        if (variable := _variable(element, report))
    ]


def _variable(parameter: Element, report: Report) -> Variable | None:
    texts: dict[str, str] = {}
    terms: list[_Term] = []
    for child in parameter:
        name = local_name(str(child.tag))
        if name in _TEXTS:
            texts.setdefault(name, prose(child))
        elif name in _GROUPS:
            terms += _terms(child, name, report)
    key = one_line(texts.get("ParameterKey", ""))
    if not (name := one_line(texts.get("Name", ""))):
        report.missing(Node(parameter), "Name")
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


def _terms(group: Element, group_name: str, report: Report) -> list[_Term]:
    terms = []
    lacking = _QUANTITY_OF.get(group_name)
    for child in group:
        if (name := local_name(str(child.tag))) in _TERMS:
            terms.append((name, child.text or ""))
            if name == lacking:
                lacking = None
        elif name in _GROUPS:  # model 1.2 wraps them in Measured
            terms += _terms(child, name, report)
    # In model 1.2, Support and Mixed hold text instead of elements.
    if lacking and not (group.text or "").strip():
        report.missing(Node(group), lacking)
    return terms


@lru_cache(maxsize=4_096)
def _meaning(terms: tuple[_Term, ...]) -> tuple[tuple[str, ...], str]:
    """The quantities and then the particles; and a type such as "Vector, GSE coordinates"."""
    known = [(name, value) for name, text in terms if (value := known_value(name, text))]
    quantities = [
        _QUANTITY_NAMES.get(name, {}).get(value, value).rpartition(".")[2]
        for name, value in known
        if name.endswith("Quantity")
    ]
    quantities += [value for name, value in known if name == "ParticleType"]
    data_type = [value for name, value in known if name == "Qualifier" and value in _SHAPES]
    data_type += [f"{value} coordinates" for name, value in known if name == "CoordinateSystemName"]
    return tuple(dict.fromkeys(filter(None, quantities))), ", ".join(data_type)
