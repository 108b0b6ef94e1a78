"""The standards that have a form. Documents of the others are edited as source."""

from dataclasses import replace

from indexing.findings import Refusal
from indexing.formats.editing.editor import Editor
from indexing.formats.editing.saving import with_newlines
from indexing.formats.files import parse
from indexing.formats.ivoa import writer as ivoa
from indexing.formats.mmd import writer as mmd
from indexing.formats.spase import writer as spase

WRITERS = {writer.standard: writer for writer in (spase.WRITER, mmd.WRITER, ivoa.WRITER)}
# What a new record can be, by standard and type.
STARTS = {(each.standard, each.type): each for each in (*WRITERS.values(), *spase.FURTHER_WRITERS)}


def editor_of(standard: str, content: bytes) -> Editor:
    """For a document of one record. Raises a Refusal if it can be edited only as source."""
    if standard not in WRITERS:
        raise Refusal("records of this standard are edited as source")
    parsed, _ = parse("", content)
    return WRITERS[standard].open(replace(parsed, text=with_newlines(parsed.text)))


def lacking(standard: str, content: bytes) -> list[str]:
    """The labels of the required fields that are empty, in a document that has a form."""
    return editor_of(standard, content).lacking() if standard in WRITERS else []
