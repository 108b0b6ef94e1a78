"""IVOA discovery and provenance metadata: VOResource XML, JSON, `Name = value` text and tables."""

from collections.abc import Iterable

from indexing.findings import Refusal
from indexing.formats.ivoa import json_objects, plain_text, tables, voresource, workbooks
from indexing.formats.reader import Parsed, Reader, Reading

_FORMS = (
    voresource.READER,
    json_objects.READER,
    workbooks.READER,
    plain_text.READER,
    tables.READER,
)


def _recognises(parsed: Parsed) -> bool:
    return any(form.recognises(parsed) for form in _FORMS)


def _read(parsed: Parsed) -> Iterable[Reading | Refusal]:
    return next(form for form in _FORMS if form.recognises(parsed)).read(parsed)


READER = Reader(_recognises, _read)
