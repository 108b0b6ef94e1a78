"""Validating an XML record against the XSD of its namespace and version."""

import re
from pathlib import Path

from lxml import etree

from indexing.findings import Finding
from indexing.formats.schemas.choice import Version, judge, version_in, violation, warning
from indexing.formats.schemas.xsd_files import Xsd, XsdFiles, file_name
from indexing.formats.xml import XSI, Element, Node

# Where SPASE, DIF and PDS4 records declare the version of their standard.
_VERSION_PATHS = ("Version", "Metadata_Version", "Identification_Area/information_model_version")
_NAMESPACE = re.compile(r"\{[a-z]+:[^{}\s]*\}")
_ELEMENT = re.compile(r"Element '([^']+)'")
# ISO 19139's schemas were published twice under one namespace, for GML 3.2.0 and for 3.2.1.
_OTHER_GML = re.compile(
    r"Element '\{(http://www\.opengis\.net/gml[^}]*)\}\w+': This element is not expected\. "
    r"Expected is (?:one of )?\( \{(?!\1\})http://www\.opengis\.net/gml"
)


class XmlSchemas:
    def __init__(self, folder: Path) -> None:
        self._files = XsdFiles(folder)

    def check(self, root: Node) -> list[Finding]:
        subject = f"{root.name} in {root.namespace or 'no namespace'}"
        declaring = [xsd for xsd in self._files.all if root.name in xsd.elements]
        schemas = [xsd for xsd in declaring if xsd.namespace == root.namespace]
        open_root = ""
        if not schemas and (typed := _type_namespace(root.element)):
            # VOResource declares no root element: any name will do, and xsi:type gives the rules.
            subject, schemas = f"the types of {typed}", self._files.of_namespace(typed)
            root.element.tag = open_root = root.name
        elif declaring and not schemas and not root.namespace:
            message = f'{root.name} has no namespace; add xmlns="{declaring[0].namespace}"'
            return [violation(declaring[0], message, root.line, root.name)]
        return judge(
            subject,
            schemas,
            _version(root, schemas),
            lambda xsd: self._validate(root.element, xsd, open_root),
        )

    def _validate(self, root: Element, main: Xsd, open_root: str) -> list[Finding]:
        locations = _locations(root)
        others = {
            namespace: self._files.find(namespace, locations.get(namespace, ""), main)
            for namespace in sorted(_namespaces(root) - {main.namespace, ""})
        }
        lacking = [namespace for namespace, xsd in others.items() if xsd is None]
        schema = self._files.compiled((main, *filter(None, others.values())), open_root)
        schema.validate(root)
        unchecked = _paths_in(root, lacking) if schema.error_log else ()
        note = "the folder has no schema for {}, so that part was not checked"
        return [warning(note.format(namespace)) for namespace in lacking] + [
            _violation(main, error.message, error.line)
            for error in schema.error_log
            if not f"{error.path}/".startswith(unchecked)
        ]


def _violation(schema: Xsd, message: str, line: int) -> Finding:
    if _OTHER_GML.match(message):
        return warning(f"{schema.name} is for another version of GML, so that part was not checked")
    message = _NAMESPACE.sub("", message)
    element = _ELEMENT.match(message)
    return violation(schema, message, line or None, element[1] if element else "")


def _version(root: Node, schemas: list[Xsd]) -> Version:
    """The declared version; if the folder lacks it, that of the file which the record names."""
    declared = version_in(*map(root.text, _VERSION_PATHS))
    if any(xsd.version == declared for xsd in schemas):
        return declared
    name = file_name(_locations(root.element).get(root.namespace, ""))
    named = version_in(name)
    # Only the minor part may differ: DIF 9.7 records name the schema of 9.9.3, which covers them.
    covers = named[:1] == declared[:1] and named > declared
    return named if named and (covers or not declared) else declared


def _locations(root: Element) -> dict[str, str]:
    words = root.get(f"{{{XSI}}}schemaLocation", "").split()
    return dict(zip(words[::2], words[1::2], strict=False))


def _type_namespace(element: Element) -> str:
    prefix, _, name = element.get(f"{{{XSI}}}type", "").strip().rpartition(":")
    return element.nsmap.get(prefix or None, "") if name else ""


def _namespaces_of(element: Element) -> set[str]:
    return {Node(element).namespace, _type_namespace(element)}


def _namespaces(root: Element) -> set[str]:
    return set().union(*map(_namespaces_of, root.iter(etree.Element)))


def _paths_in(root: Element, namespaces: list[str]) -> tuple[str, ...]:
    """The paths of the elements whose name or type belongs to one of the namespaces."""
    tree = root.getroottree()
    found = (e for e in root.iter(etree.Element) if not _namespaces_of(e).isdisjoint(namespaces))
    return tuple(f"{tree.getpath(element)}/" for element in found)
