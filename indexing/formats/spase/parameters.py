"""Parameters as Variables. They are most of a registry's bytes, so this walks lxml directly."""

from functools import lru_cache

from indexing.formats.placeholders import stated
from indexing.formats.report import Report
from indexing.formats.spase.part import Part, prose
from indexing.formats.spase.rules import known_value
from indexing.formats.text import one_line
from indexing.formats.xml import Element, Node, local_name
from indexing.names import version_key
from indexing.record import Range, Variable
from indexing.vocab.vocabulary import table

_QUANTITY_NAMES: dict[str, dict[str, str]] = table("spase")["quantities"]
_TEXTS = {"Name", "ParameterKey", "Description", "Units", "Set", "Caveats", "UCD"}
_TEXTS |= {"FillValue", "ValidMin", "ValidMax"}
_RANGES = {
    "EnergyRange": "Energy",
    "FrequencyRange": "Frequency",
    "WavelengthRange": "Wavelength",
    "MassRange": "Mass",
    "PitchAngleRange": "Pitch angle",
    "AzimuthalAngleRange": "Azimuthal angle",
    "PolarAngleRange": "Polar angle",
}
_ENTITIES = ("Field", "Particle", "Wave", "Mixed", "Support", "Photon")
_GROUPS = {*_ENTITIES, "CoordinateSystem", "Measured"}
_QUANTITY_OF = {entity: f"{entity}Quantity" for entity in _ENTITIES}
_TERMS = {*_QUANTITY_OF.values(), "ParticleType", "Qualifier", "CoordinateSystemName"}
_TERMS.add("CoordinateRepresentation")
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
    ranges: list[Range] = []
    shape, components = "", []
    for child in parameter:
        name = local_name(str(child.tag))
        if name in _TEXTS:
            texts.setdefault(name, prose(child))
        elif name in _GROUPS:
            terms += _terms(child, name, ranges, report)
        elif name == "Structure":
            shape = " × ".join(_values(child).get("Size", "").split())
            components = _components(child)
    key = one_line(texts.get("ParameterKey", ""))
    if not (name := one_line(texts.get("Name", ""))):
        report.missing(Node(parameter), "Name")
        if not key:
            return None
    quantities, data_type, coordinate_system = _meaning(tuple(terms))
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
        fill_value=_as_written(texts.get("FillValue", "")),
        valid_min=_as_written(texts.get("ValidMin", "")),
        valid_max=_as_written(texts.get("ValidMax", "")),
        coordinate_system=coordinate_system,
        shape=shape,
        ranges=tuple(ranges),
        components=tuple(components),
    )


def _as_written(text: str) -> str:
    """Not through `stated`: "NaN", "-" and "null" are fill values like any other."""
    return one_line(text) if text else ""


def _values(element: Element) -> dict[str, str]:
    return {local_name(str(child.tag)): one_line(child.text) for child in element if child.text}


def _components(structure: Element) -> list[Variable]:
    """In the order of their Index, which is their place in the data."""
    elements = [_values(child) for child in structure if local_name(str(child.tag)) == "Element"]
    elements.sort(key=lambda values: version_key(values.get("Index", "")))
    return [
        Variable(
            name,
            key=values.get("ParameterKey", ""),
            units=stated(values.get("Units", "")),
            fill_value=values.get("FillValue", ""),
            valid_min=values.get("ValidMin", ""),
            valid_max=values.get("ValidMax", ""),
        )
        for values in elements
        if (name := values.get("Name") or values.get("ParameterKey") or values.get("Index"))
    ]


def _range(quantity: str, element: Element) -> Range:
    values = _values(element)
    low, high, units = (stated(values.get(name, "")) for name in ("Low", "High", "Units"))
    return Range(quantity, low, high, units)


def _terms(group: Element, group_name: str, ranges: list[Range], report: Report) -> list[_Term]:
    """Adds to `ranges` those that it meets on its way."""
    terms = []
    lacking = _QUANTITY_OF.get(group_name)
    for child in group:
        if (name := local_name(str(child.tag))) in _TERMS:
            terms.append((name, child.text or ""))
            if name == lacking:
                lacking = None
        elif name in _GROUPS:  # model 1.2 wraps them in Measured
            terms += _terms(child, name, ranges, report)
        elif name in _RANGES and ((found := _range(_RANGES[name], child)).low or found.high):
            ranges.append(found)
    # In model 1.2, Support and Mixed hold text instead of elements.
    if lacking and not (group.text or "").strip():
        report.missing(Node(group), lacking)
    return terms


@lru_cache(maxsize=4_096)
def _meaning(terms: tuple[_Term, ...]) -> tuple[tuple[str, ...], str, str]:
    """Quantities and particles; a type such as "Vector, GSE coordinates"; the frame."""
    known = [(name, value) for name, text in terms if (value := known_value(name, text))]
    quantities = [
        _QUANTITY_NAMES.get(name, {}).get(value, value).rpartition(".")[2]
        for name, value in known
        if name.endswith("Quantity")
    ]
    quantities += [value for name, value in known if name == "ParticleType"]
    data_type = [value for name, value in known if name == "Qualifier" and value in _SHAPES]
    data_type += [f"{value} coordinates" for name, value in known if name == "CoordinateSystemName"]
    # A frame that the model does not list is still the one that the data are in.
    frames = [
        known_value(name, text) or stated(one_line(text))
        for name, text in terms
        if name == "CoordinateSystemName"
    ]
    frames += [v for n, v in known if n == "CoordinateRepresentation" and v != "Cartesian"]
    return (
        tuple(dict.fromkeys(filter(None, quantities))),
        ", ".join(data_type),
        ", ".join(filter(None, frames)),
    )
