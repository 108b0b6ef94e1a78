"""HTML, TeX and entities that were escaped twice, turned into plain text in any Record."""

import re
from typing import Any
from unicodedata import normalize

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from indexing.formats.markup.html import without_entities, without_html
from indexing.formats.markup.tex import without_tex
from indexing.formats.text import one_line
from indexing.record import Record

# The last sign is the first byte of an accent that is written apart from its letter.
_SIGNS = re.compile(rb"<[/a-zA-Z]|&#?\w{2,31};|\$|\\\\|\xcc")
# Fields for people to read. Identifiers, addresses and keys stay exactly as they are written.
_PARAGRAPHS = set(
    """description caveats acknowledgement access_constraints use_constraints note statement
    lineage value text""".split()
)
_NAMES = set(
    """title name alternate_names aliases authors author_text organisation publisher providers
    place series address agency project projects path keywords authority given family""".split()
)
_GROUPS = set(
    """contacts citation history funding translations details references links access variables
    quality parties components""".split()
)


def plain_record(record: Record) -> Record:
    """In SPASE a "<" is always text, and paragraphs in its mark-up stay as they are."""
    if record.marked_up:
        fields, untagged = (_NAMES | _GROUPS) - {"variables"}, without_entities
        suspect = replace(record, variables=[], description="")
    else:
        fields, untagged, suspect = _NAMES | _GROUPS | _PARAGRAPHS, without_html, record
    if not _SIGNS.search(msgspec.json.encode(suspect)):
        return record

    def plain(value: Any, name: str) -> Any:
        if isinstance(value, str):
            if (text := normalize("NFC", without_tex(untagged(value)))) == value:
                return value
            return text.strip() if name in _PARAGRAPHS else one_line(text) or value
        if type(value) in (list, tuple):
            return type(value)(plain(item, name) for item in value)
        if isinstance(value, Struct):
            names = fields.intersection(value.__struct_fields__)
            return replace(value, **{each: plain(getattr(value, each), each) for each in names})
        return value

    result: Record = plain(record, "")
    if without_tex(title := untagged(record.title)) != title:
        result.tex_title = one_line(title)
    return result
