"""Building the XML of formats that have one namespace for their elements."""

from lxml import etree

from indexing.formats.text import without_controls
from indexing.formats.xml import XSI, Element

LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"


def document(tag: str, prefixes: dict[str | None, str], schema: str) -> Element:
    """A root element that names its schema."""
    root = etree.Element(tag, nsmap={**prefixes, "xsi": XSI})
    root.set(f"{{{XSI}}}schemaLocation", f"{etree.QName(tag).namespace} {schema}")
    return root


def element(tag: str, *content: str | Element | None, **attributes: str) -> Element | None:
    """An element with its text or children. None if it would be empty, which its parent skips."""
    node = etree.Element(tag, {k: without_controls(v) for k, v in attributes.items() if v})
    for part in content:
        if isinstance(part, str):
            node.text = without_controls(part)
        elif part is not None:
            node.append(part)
    return node if node.text or len(node) else None
