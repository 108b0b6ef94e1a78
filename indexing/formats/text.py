"""Bytes to text, for files as people save them."""

import codecs
import re
from collections.abc import Iterable
from typing import NamedTuple

from indexing.formats import code_pages

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.-]+)["']""")
_WESTERN = {"iso8859-1", "cp1252"}
_STRAY_BYTES = {0xDC00 + n: bytes([n]).decode("cp1252", "replace") for n in range(0x80, 0x100)}
# Characters that XML forbids and PostgreSQL or an export would choke on.
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Decoded(NamedTuple):
    text: str
    encoding: str
    guessed: bool = False


def decode(data: bytes) -> Decoded:
    """A byte-order mark decides, then valid UTF-8, then the declaration, then a guess.

    UTF-8 goes before the declaration because editors save in it and leave the first line alone,
    and text in another encoding is almost never valid UTF-8 by chance.
    """
    declared = declared_encoding(data)
    for encoding in filter(None, (_marked(data), "utf-8", declared)):
        try:
            return Decoded(data.decode("cp1252" if encoding in _WESTERN else encoding), encoding)
        except (UnicodeError, LookupError):
            continue
    if code_pages.is_not_western(data) and (detected := code_pages.detect(data)):
        return Decoded(data.decode(detected, "replace"), detected, guessed=True)
    # Byte by byte, so that one pasted Windows character does not garble the UTF-8 around it.
    text = data.decode("utf-8-sig", errors="surrogateescape").translate(_STRAY_BYTES)
    is_mixed = len(text) < len(data)
    return Decoded(text, "utf-8" if is_mixed else "cp1252", guessed=True)


def without_controls(text: str) -> str:
    return _CONTROLS.sub(" ", text)


def one_line(text: str) -> str:
    return " ".join(text.split())


def distinct(texts: Iterable[str]) -> list[str]:
    """In their order, without repeats and empty ones."""
    return list(dict.fromkeys(filter(None, texts)))


def _marked(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:16]
    if len(head) >= 4 and all(head[0::2]) and not any(head[1::2]):
        return "utf-16-le"
    if len(head) >= 4 and all(head[1::2]) and not any(head[0::2]):
        return "utf-16-be"
    return None


def declared_encoding(data: bytes) -> str | None:
    match = _DECLARED.match(data[:1000])
    try:
        name = codecs.lookup(match[1].decode()).name if match else None
    except LookupError:
        return None
    # A declaration that could be read as ASCII is not in a wide encoding, whatever it says.
    return None if name and name.startswith("utf") else name
