"""What the SPASE model requires and allows."""

from functools import lru_cache

from indexing.formats.report import Report
from indexing.formats.xml import Element, Node, local_name
from indexing.names import version_key
from indexing.vocab.terms import INSTRUMENT_TYPES, MEASUREMENT_TYPES, REGIONS, WAVEBANDS
from indexing.vocab.vocabulary import Vocabulary, table

_MODEL = table("spase")
_SINCE: dict[str, dict[str, list[str]]] = table("spase_since")
REQUIRED: dict[str, list[list[str]]] = {
    name: [child.split("|") for child in children] for name, children in _MODEL["required"].items()
}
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
_ENUMERATED = [f"{{*}}{name}".encode() for name in VOCABULARIES]


def values_in_version(name: str, version: tuple[int, ...]) -> list[str]:
    """Those that an element which the form writes may have in a document of that version."""
    if name in _SINCE:
        later = (v for at, v in _SINCE[name].items() if at == "never" or version < version_key(at))
        absent = {value for values in later for value in values}
        return [value for value in VOCABULARIES[name] if value not in absent]
    lacking = [
        *(values for first, values in _MODEL["introduced"].items() if version < version_key(first)),
        *(values for first, values in _MODEL["dropped"].items() if version >= version_key(first)),
    ]
    return [value for value in VOCABULARIES[name] if not any(value in each for each in lacking)]


def check_enumerations(resource: Element, report: Report) -> None:
    """Report unknown values at any depth, so that the rest of the reader can pass over them."""
    for element in resource.iter(*_ENUMERATED):
        if not _is_allowed(str(element.tag), element.text) and not _is_free_form(element):
            node = Node(element)
            report.choice(node, VOCABULARIES[node.name])


@lru_cache(maxsize=4_096)
def known_value(name: str, text: str) -> str:
    """The value of an enumerated element in the model's own spelling; empty if it has none."""
    vocabulary = VOCABULARIES[name]
    synonym = _MODEL["synonyms"].get(text.strip(), "")
    return vocabulary.match(text) or (synonym if synonym in vocabulary else "")


@lru_cache(maxsize=4_096)
def _is_allowed(tag: str, text: str | None) -> bool:
    name, text = local_name(tag), (text or "").strip()
    return bool(known_value(name, text)) or text in _MODEL["further_values"].get(name, ())


def _is_free_form(element: Element) -> bool:
    """An Extension may hold anything, and a rendering hint's Format is a print format."""
    holders = ["{*}Extension"]
    if Node(element).name == "Format":
        holders.append("{*}RenderingHints")
    return next(element.iterancestors(*holders), None) is not None
