"""HTML, TeX and entities that were escaped twice, turned into plain text in any Record."""

import re
from typing import Any

import msgspec
from msgspec import Struct
from msgspec.structs import replace

from indexing.formats.markup.html import without_entities, without_html
from indexing.formats.markup.tex import without_tex
from indexing.formats.text import one_line
from indexing.record import Record

__all__ = ["plain_record", "plain_text"]

_SIGNS = re.compile(rb"<[/a-zA-Z]|&#?\w{2,31};|\$|\\\\")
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
    quality creators""".split()
)
_VISITED = _PARAGRAPHS | _NAMES | _GROUPS


def plain_text(text: str) -> str:
    return without_tex(without_html(text))


def plain_record(record: Record) -> Record:
    """Paragraphs in SPASE's mark-up stay as they are, since there a "<" is always text."""
    fields = _NAMES | _GROUPS if record.marked_up else _VISITED
    suspect = replace(record, variables=[], description="") if record.marked_up else record
    if not _SIGNS.search(msgspec.json.encode(suspect)):
        return record
    plain: Record = _plain(record, "", fields - {"variables"} if record.marked_up else fields)
    if without_tex(title := without_html(record.title)) != title:
        plain.tex_title = one_line(title)
    return plain


def _plain(value: Any, name: str, fields: set[str]) -> Any:
    if isinstance(value, str):
        if (text := plain_text(value)) == value:
            return value
        return text.strip() if name in _PARAGRAPHS else one_line(text) or without_entities(value)
    if type(value) in (list, tuple):
        return type(value)(_plain(item, name, fields) for item in value)
    if isinstance(value, Struct):
        names = fields.intersection(value.__struct_fields__)
        return replace(value, **{n: _plain(getattr(value, n), n, fields) for n in names})
    return value
