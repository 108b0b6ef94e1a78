"""What the SPASE model requires and allows, and the findings for what breaks it."""

from lxml import etree

from indexing.formats.report import Report
from indexing.formats.xml import Element, Node, local_name
from indexing.vocab.terms import INSTRUMENT_TYPES, MEASUREMENT_TYPES, REGIONS, WAVEBANDS
from indexing.vocab.vocabulary import Vocabulary, table

_MODEL = table("spase")
_REQUIRED: dict[str, list[str]] = _MODEL["required"]
_OWN = {name: Vocabulary(name, values) for name, values in _MODEL["enumerations"].items()}
VOCABULARIES = {
    **_OWN,
    **{name: _OWN[other] for name, other in _MODEL["same_values"].items()},
    "InstrumentType": INSTRUMENT_TYPES,
    "MeasurementType": MEASUREMENT_TYPES,
    "ModeledRegion": REGIONS,
    "ObservatoryRegion": REGIONS,
    "ObservedRegion": REGIONS,
    "SimulatedRegion": REGIONS,
    "SpectralRange": WAVEBANDS,
}
_ALLOWED = {
    name: {*vocabulary, *_MODEL["further_values"].get(name, ())}
    for name, vocabulary in VOCABULARIES.items()
}
_CHECKED_TAGS = [f"{{*}}{name}".encode() for name in (*VOCABULARIES, *_REQUIRED)]
_PLACEHOLDERS = {"n/a", "not applicable", "not available", "not provided", "tbd", "unknown", "-"}


def check(resource: Node, report: Report) -> None:
    """Report missing elements and unknown values at any depth, so that readers need not."""
    for element in resource.element.iter(*_CHECKED_TAGS):
        name = local_name(element.tag)
        if name in _REQUIRED:
            _check_children(element, name, report)
        elif element.text not in _ALLOWED[name]:
            _check_value(Node(element), report)


def values(parent: Node, path: str) -> list[str]:
    """The distinct known values of enumerated elements, in the model's own spelling."""
    found = (known_value(node.name, node.value) for node in parent.all(path))
    return list(dict.fromkeys(filter(None, found)))


def value(parent: Node, path: str) -> str:
    return next(iter(values(parent, path)), "")


def known_value(name: str, text: str) -> str | None:
    vocabulary = VOCABULARIES[name]
    return vocabulary.match(text) or vocabulary.match(_MODEL["synonyms"].get(text, ""))


def stated(text: str) -> str:
    """The text, unless it only holds the place of a value."""
    return "" if len(text) < 20 and text.lower() in _PLACEHOLDERS else text


def _check_children(element: Element, name: str, report: Report) -> None:
    present = {
        local_name(child.tag)
        for child in element.iterchildren(etree.Element)
        if len(child) or (child.text or "").strip()
    }
    for required in _REQUIRED[name]:
        choices = required.split("|")
        if present.isdisjoint(choices) and not _is_free_form(element):
            # Spellings past the second belong to model 1.x, and are not worth advising.
            report.missing(Node(element), " or ".join(choices[:2]))


def _check_value(node: Node, report: Report) -> None:
    if node.value in _ALLOWED[node.name] or known_value(node.name, node.value):
        return
    if not _is_free_form(node.element):
        report.choice(node, VOCABULARIES[node.name])


def _is_free_form(element: Element) -> bool:
    """An Extension may hold anything, and a rendering hint's Format is a print format."""
    holders = ["{*}Extension"]
    if local_name(element.tag) == "Format":
        holders.append("{*}RenderingHints")
    return next(element.iterancestors(*holders), None) is not None
