"""Walking ISO 19139, where every property wraps its value in the element of a class."""

import re
from collections.abc import Iterator
from typing import Self

from indexing.formats.geo.blocks import Block
from indexing.formats.geo.crosswalk import language_tag
from indexing.formats.report import Cell
from indexing.formats.xml import Node


class Object(Block):
    """An instance of an ISO class. Paths name properties alone: `citation/title`."""

    @property
    def iso_class(self) -> str:
        """A national profile's own class names the one that it extends."""
        extended = self.node.attribute("isoType").rpartition(":")[2].removesuffix("_Type")
        return extended or self.node.name

    def blocks(self, path: str) -> list[Self]:
        return [type(self)(child) for holder in self.properties(path) for child in holder]

    def written(self, path: str) -> Iterator[Cell]:
        for holder in self.properties(path):
            value = value_in(holder)
            code = value.attribute("codeListValue")
            # NASA's records put the name of the list where its value belongs, others its address.
            if "://" in code or (code == holder.name and value.prose):
                code = _code_in(value.prose) or _code_in(code)
            text = code or (_code_in(value.prose) if value.name.endswith("Code") else value.prose)
            text = text or value.attribute("src")
            yield Cell(holder.name, text, value.line)

    def properties(self, path: str) -> list[Node]:
        before, _, last = path.rpartition("/")
        owners = self.blocks(before) if before else [self]
        return [holder for owner in owners for holder in owner.node.all(last)]

    def address(self, path: str) -> str:
        """Where a value that is an anchor points."""
        return self.block(path).node.attribute("href")


def _code_in(text: str) -> str:
    """A code, also from its address. The address of a whole list gives none."""
    if "://" not in text:
        return text
    last = re.split(r"[/#]|Code_", text)[-1]
    return last if last.isalpha() and last[0].islower() and not last.endswith("Code") else ""


def is_translation(holder: Node) -> bool:
    """Its text is given in another language than the record's, and in that alone."""
    value = value_in(holder)
    is_localised = value.name == "LocalisedCharacterString"
    return is_localised and locale_of(value).lower() not in _own_locales(holder)


def value_in(holder: Node) -> Node:
    """The element with a property's value. A text may be given in its translations alone."""
    value = next(iter(holder), holder)
    if value.name != "PT_FreeText" and (len(holder.element) < 2 or value.prose):
        return value
    texts = [text for text in holder.descendants("LocalisedCharacterString") if text.prose]
    if not texts:
        return value
    own = _own_locales(holder)
    return next((text for text in texts if locale_of(text).lower() in own), texts[0])


def locale_of(text: Node) -> str:
    return text.attribute("locale").lstrip("#")


def _own_locales(node: Node) -> set[str]:
    """What the record's main language may be called in a `locale` attribute."""
    records = (e for e in node.element.iterancestors() if str(e.tag).endswith("_Metadata"))
    metadata = Object(Node(next(records, node.element)))
    # Read as they stand: a language that is itself translated would lead back here.
    stated = next(iter(metadata.node.first("language") or ()), None)
    code = (stated.attribute("codeListValue") or stated.value) if stated else ""
    language = language_tag(code)
    names = {code, language, f"locale-{code}"}
    for locale in metadata.blocks("locale"):
        if language_tag(locale.block("languageCode").node.attribute("codeListValue")) == language:
            names.add(locale.node.attribute("id"))
    return {name.lower() for name in names}
