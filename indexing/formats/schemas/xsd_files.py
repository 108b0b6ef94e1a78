"""The XSD files of a folder, made to import one another and nothing else."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lxml import etree

from indexing.formats.schemas.choice import SchemaFile, UnusableSchema, newest_first, version_in
from indexing.formats.xml import Element

XS = "{http://www.w3.org/2001/XMLSchema}"
_IMPORT = f"{XS}import"
_INCLUDES = (f"{XS}include", f"{XS}redefine")


@dataclass(frozen=True, eq=False)
class Xsd(SchemaFile):
    namespace: str
    elements: frozenset[str]
    includes: frozenset[str]


def file_name(location: str) -> str:
    return location.replace("\\", "/").rpartition("/")[2]


class XsdFiles(etree.Resolver):
    def __init__(self, folder: Path) -> None:
        super().__init__()
        paths = sorted(folder.rglob("*.[xX][sS][dD]"))
        self.all = [xsd for path in paths if (xsd := _describe(path, folder))]
        self._by_address = {xsd.path.as_uri(): xsd for xsd in self.all}
        self._compiled: dict[tuple[tuple[Xsd, ...], str], etree.XMLSchema | str] = {}

    def of_namespace(self, namespace: str) -> list[Xsd]:
        return [xsd for xsd in self.all if xsd.namespace == namespace]

    def find(self, namespace: str, location: str, near: Xsd) -> Xsd | None:
        """The file that a schemaLocation means, or else the namespace's main file."""
        files = self.of_namespace(namespace)
        parts = {name for xsd in files for name in xsd.includes}
        named = [xsd for xsd in files if xsd.path.name == file_name(location)]
        main = [xsd for xsd in files if xsd.path.name not in parts]
        # Where the parts include one another, ISO names the main one after the namespace.
        eponymous = [xsd for xsd in files if xsd.path.stem == file_name(namespace)]
        choices = newest_first(named or eponymous or main or files)
        return max(choices, key=lambda xsd: _closeness(xsd, near), default=None)

    def compiled(self, files: tuple[Xsd, ...], open_root: str) -> etree.XMLSchema:
        """The files as one schema. `open_root` names a root whose type only xsi:type gives."""
        key = (files, open_root)
        if key not in self._compiled:
            try:
                self._compiled[key] = etree.XMLSchema(self._bundle(files, open_root))
            except etree.XMLSchemaParseError as error:
                self._compiled[key] = str(error)
        if isinstance(schema := self._compiled[key], str):
            raise UnusableSchema(schema)
        return schema

    def resolve(self, system_url: str | None, public_id: str | None, context: Any, /) -> Any:
        """Serves libxml2 every file that it asks for, so that it opens none by itself."""
        xsd = self._by_address.get(system_url or "")
        text = etree.tostring(self._relinked(xsd)) if xsd else b"<missing/>"
        return self.resolve_string(text, context, base_url=system_url)

    def _bundle(self, files: Iterable[Xsd], open_root: str) -> Element:
        parser = _parser()
        parser.resolvers.add(self)
        bundle = parser.makeelement(f"{XS}schema")
        for xsd in files:
            tag = _IMPORT if xsd.namespace else _INCLUDES[0]
            link = etree.SubElement(bundle, tag, schemaLocation=xsd.path.as_uri())
            if xsd.namespace:
                link.set("namespace", xsd.namespace)
        if open_root:
            etree.SubElement(bundle, f"{XS}element", name=open_root)
        return bundle

    def _relinked(self, xsd: Xsd) -> Element:
        root = _read(xsd.path)
        for link in root.iterchildren(_IMPORT, *_INCLUDES):
            location = link.attrib.pop("schemaLocation", "")
            if link.tag == _IMPORT:
                target = self.find(link.get("namespace", ""), location, xsd)
            else:
                target = self._included(location, xsd)
            if target:
                link.set("schemaLocation", target.path.as_uri())
            elif link.tag != _IMPORT:
                link.set("schemaLocation", file_name(location))  # so that the error names it
        return root

    def _included(self, location: str, by: Xsd) -> Xsd | None:
        files = self.of_namespace(by.namespace) + self.of_namespace("")
        named = [xsd for xsd in files if xsd.path.name == file_name(location)]
        return max(named, key=lambda xsd: _closeness(xsd, by), default=None)


def _closeness(one: Xsd, other: Xsd) -> int:
    return len(os.path.commonpath([one.path.parent, other.path.parent]))


def _parser() -> etree.XMLParser:
    return etree.XMLParser(resolve_entities=False, load_dtd=False, no_network=True)


def _read(path: Path) -> Element:
    return etree.fromstring(path.read_bytes(), _parser())


def _describe(path: Path, folder: Path) -> Xsd | None:
    try:
        root = _read(path)
    except (OSError, etree.XMLSyntaxError):
        return None
    name = path.relative_to(folder)
    return Xsd(
        path,
        name.as_posix(),
        version_in(root.get("version", ""), *reversed(name.parts)),
        root.get("targetNamespace", ""),
        frozenset(element.get("name", "") for element in root.iterchildren(f"{XS}element")),
        frozenset(file_name(e.get("schemaLocation", "")) for e in root.iterchildren(*_INCLUDES)),
    )
