"""The ways in which ISO 19139 wraps a value."""

from collections.abc import Iterator

from lxml import etree

from indexing.formats.xml import Element
from portal.export import elements

NAMESPACE = "http://www.isotc211.org/2005/gmd"
SCHEMA = f"{NAMESPACE}/gmd.xsd"
PREFIXES: dict[str | None, str] = {
    "gmd": NAMESPACE,
    "gco": "http://www.isotc211.org/2005/gco",
    "gml": "http://www.opengis.net/gml/3.2",
}
_CODE_LISTS = "http://standards.iso.org/iso/19139/resources/gmxCodelists.xml"
_LANGUAGE_CODES = "http://www.loc.gov/standards/iso639-2/"

Elements = Iterator[Element | None]


def tag(name: str) -> str:
    """A name without a prefix is gmd's."""
    prefix, _, local = name.rpartition(":")
    return f"{{{PREFIXES[prefix or 'gmd']}}}{local}"


def nested(path: str, *content: str | Element | None, **attributes: str) -> Element | None:
    """Each step holds the next, and the last has the content and attributes. None if empty."""
    name, _, rest = path.partition("/")
    if rest:
        return elements.element(tag(name), nested(rest, *content, **attributes))
    return elements.element(tag(name), *content, **attributes)


def string(name: str, text: str) -> Element | None:
    return nested(f"{name}/gco:CharacterString", text)


def code(name: str, code_list: str, value: str) -> Element | None:
    address = _LANGUAGE_CODES if code_list == "LanguageCode" else f"{_CODE_LISTS}#{code_list}"
    return nested(f"{name}/{code_list}", value, codeList=address, codeListValue=value)


def nil(name: str) -> Element:
    return etree.Element(tag(name), {tag("gco:nilReason"): "missing"})


def or_nil(name: str, *found: Element | None) -> list[Element]:
    """For a property that the schema requires."""
    return [element for element in found if element is not None] or [nil(name)]


def gml_object(
    path: str, identifier: str, *content: Element | None, **attributes: str
) -> Element | None:
    return nested(path, *content, **attributes, **{tag("gml:id"): identifier})
