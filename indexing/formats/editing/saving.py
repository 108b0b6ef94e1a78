"""Edited text back to bytes, in the encoding and with the line ends that the file had."""

import codecs
import re
from collections import Counter
from contextlib import suppress

from rapidfuzz.distance import Levenshtein

from indexing.formats.text import declared_encoding, decode

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_LINE_END = re.compile(r"\r\n?|\n")
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_CDATA = re.compile(r"(<!\[CDATA\[.*?\]\]>)", re.S)
_DECLARED = re.compile(r"""\A(\s*<\?xml[^>]*?encoding\s*=\s*["'])([\w.-]+)""")
_LOSSLESS = "surrogateescape"


def with_newlines(text: str) -> str:
    return _LINE_END.sub("\n", text)


def text_of(data: bytes) -> str:
    """As it is edited."""
    return with_newlines(decode(data).text)


def rewritten(data: bytes, text: str) -> bytes:
    """`data` with the edited text. Lines that were not changed keep their bytes."""
    before = text_of(data)
    if text == before:
        return data
    mark, encoding = encoding_of(data)
    raw = _LINE.findall(data[len(mark) :].decode(encoding, _LOSSLESS))
    ends = Counter(line[len(line.rstrip("\r\n")) :] for line in raw)
    line_end = max(("\n", "\r\n", "\r"), key=ends.__getitem__)
    if _declaration(text) != _declaration(before):
        mark, encoding, before = b"", declared_encoding(text[:1_000].encode()) or "utf-8", ""
    lines = _LINE.findall(text)
    spelt = _LINE.findall(_with_references(text, encoding)) if text.lstrip()[:1] == "<" else lines
    written, meant = [], []
    for step in Levenshtein.opcodes(_LINE.findall(before), lines, score_hint=64):
        if step.tag == "equal":
            written += raw[step.src_start : step.src_end]
            meant += lines[step.dest_start : step.dest_end]
        else:
            fresh = spelt[step.dest_start : step.dest_end]
            written += [line.replace("\n", line_end) for line in fresh]
            meant += fresh
    # The encoding may lack a character, or the new bytes may pass for another encoding.
    with suppress(UnicodeError, LookupError):
        result = mark + "".join(written).encode(encoding, _LOSSLESS)
        if text_of(result) == "".join(meant):
            return result
    return as_utf8(text.replace("\n", line_end))


def as_utf8(text: str) -> bytes:
    return _DECLARED.sub(r"\1UTF-8", text).encode()


def encoding_of(data: bytes) -> tuple[bytes, str]:
    """The byte-order mark, and a codec that neither reads nor writes one."""
    _, encoding, guessed = decode(data)
    for mark, marked in _MARKS:
        if data.startswith(mark) and (not guessed or marked == "utf-8"):
            return mark, marked
    if data.isascii() and encoding == "utf-8":  # only the declaration tells what was meant
        encoding = declared_encoding(data) or encoding
    return b"", encoding


def _declaration(text: str) -> str:
    return match[2].lower() if (match := _DECLARED.match(text)) else ""


def _fits(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except (UnicodeError, LookupError):
        return False
    return True


def _with_references(xml: str, encoding: str) -> str:
    """Characters that the encoding lacks become references, which a CDATA section cannot hold."""
    lacking = [character for character in set(xml) if not _fits(character, encoding)]
    plain = {ord(character): f"&#{ord(character)};" for character in lacking}
    in_cdata = {code: f"]]>{reference}<![CDATA[" for code, reference in plain.items()}
    parts = enumerate(_CDATA.split(xml))
    return "".join(part.translate(in_cdata if place % 2 else plain) for place, part in parts)
