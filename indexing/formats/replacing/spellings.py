"""How each syntax spells the text of a value: its escapes, read and written."""

import json
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from xml.sax.saxutils import escape

_ENTITIES = {"&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'"}
_REFERENCE = re.compile(r"&(?:amp|lt|gt|quot|apos|#x[\da-fA-F]{1,8}|#\d{1,10});", re.A)
_JSON_ESCAPE = re.compile(
    r'\\u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|\\u[\da-fA-F]{4}|\\["\\/bfnrt]', re.A
)
_NEVER = re.compile("(?!)")


@dataclass(frozen=True)
class Spelling:
    escapes: re.Pattern[str] = _NEVER
    character: Callable[[str], str] = str  # the one that an escape stands for
    escaped: Callable[[str], str] = str
    foreign: Callable[[str], str] = str  # for a character that the encoding lacks

    def read(self, written: str) -> str:
        if self.escapes is _NEVER:
            return written
        return self.escapes.sub(lambda match: self.character(match[0]), written)

    def offsets(self, written: str) -> list[int]:
        """Where each character of `read(written)` starts, and where the last one ends."""
        offsets: list[int] = []
        position = 0
        for match in self.escapes.finditer(written):
            offsets += range(position, match.start() + 1)
            position = match.end()
        return [*offsets, *range(position, len(written) + 1)]

    def write(self, text: str, encoding: str) -> str:
        characters = self.escaped(text)
        return "".join(c if c.encode(encoding, "ignore") else self.foreign(c) for c in characters)


def _referred(reference: str) -> str:
    if reference in _ENTITIES:
        return _ENTITIES[reference]
    code = int(reference[3:-1], 16) if reference[2] == "x" else int(reference[2:-1])
    return chr(code) if code <= sys.maxunicode else " "


def _reference(character: str) -> str:
    return f"&#{ord(character)};"


XML_TEXT = Spelling(_REFERENCE, _referred, escape, _reference)
XML_ATTRIBUTE = Spelling(
    _REFERENCE, _referred, lambda text: escape(text, {'"': "&quot;", "'": "&apos;"}), _reference
)
CDATA = Spelling(
    escaped=lambda text: text.replace("]]>", "]]]]><![CDATA[>"),
    foreign=lambda character: f"]]>{_reference(character)}<![CDATA[",
)
JSON = Spelling(
    _JSON_ESCAPE,
    lambda escape: json.loads(f'"{escape}"'),
    lambda text: json.dumps(text, ensure_ascii=False)[1:-1],
    lambda character: json.dumps(character)[1:-1],
)
QUOTED_CELL = Spelling(re.compile('""'), lambda _: '"', lambda text: text.replace('"', '""'))
PLAIN = Spelling()
