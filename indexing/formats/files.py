"""Reading one file, whatever its standard."""

import re
from collections.abc import Iterable, Iterator, Mapping

from msgspec import Struct
from msgspec.structs import replace

from indexing.findings import Code, Finding, Refusal
from indexing.formats import code_pages, envelopes, json_text, storage_paths, unread, xml
from indexing.formats.geo.gcmd_paths import drop_platform_categories
from indexing.formats.markup import plain_record
from indexing.formats.reader import Parsed, Reading
from indexing.formats.registry import READERS
from indexing.formats.text import decode
from indexing.limits import LIMITS
from indexing.names import MAX_IDENTIFIER_BYTES
from indexing.vocab.inference import complete

# Raise this when a change makes the same bytes give another Record: stored ones are then re-read.
RECORD_STAMP = 2

_HTML = re.compile(r"\s*<(?:!doctype\s+html|html|div|p|h1|img)\b", re.I)
_XML = re.compile(r"\s*<(?:\?xml|!|[A-Za-z_][\w.:-]*[\s>/])")
_JSON = re.compile(r'\s*(?:\[\s*)?\{\s*"')
_ZIP = b"PK\x03\x04"
# The content tells the format. A name only tells whether a file that has none is a failure.
_METADATA_NAMES = (".xml", ".lblx", ".mmd", ".json")
_TABLE_NAMES = (".csv", ".tsv")
_NO_CELLS = ' \t\r\n,;|"'


class FileReading(Struct):
    readings: list[Reading] = []
    failures: list[Finding] = []
    deletions: list[str] = []
    notes: list[Finding] = []  # why a file that looks like metadata was skipped

    @property
    def skipped(self) -> bool:
        """The file is no metadata."""
        return not (self.readings or self.failures or self.deletions)


def looks_like_metadata(name: str, data: bytes) -> bool:
    """A quick guess, for a file that is too large to parse."""
    head = decode(data[:1_000]).text
    return name.lower().endswith(_METADATA_NAMES) or bool(_XML.match(head) or _JSON.match(head))


def companion_names(data: bytes) -> list[str]:
    """The files beside this one that belong to its record."""
    return [name for reader in READERS if reader.companions for name in reader.companions(data)]


def read_file(name: str, data: bytes, companions: Mapping[str, bytes] | None = None) -> FileReading:
    result = FileReading()
    try:
        parsed, notes = parse(name, data, companions)
        documents: Iterable[Parsed] = [parsed]
        if parsed.xml is not None and envelopes.is_envelope(parsed.xml):
            result.deletions = envelopes.deletions(parsed.xml)
            # A note with a line is about one place in the file, not about each of its records.
            result.notes += [replace(note, file=name) for note in notes if note.line]
            notes = [note for note in notes if not note.line]
            documents = map(_on_its_own, envelopes.contents(parsed.xml))
        for item in _read(documents, name, result.notes):
            if isinstance(item, Refusal):
                result.failures.append(item.finding(name))
                continue
            _finish(item)
            item.findings = [replace(f, file=name) for f in dict.fromkeys(notes + item.findings)]
            result.readings.append(item)
        if result.skipped and not result.notes:
            result.notes += _skip_note(name, parsed)
    except Refusal as refusal:
        result.failures.append(refusal.finding(name))
    return result


def parse(
    name: str, data: bytes, companions: Mapping[str, bytes] | None = None
) -> tuple[Parsed, list[Finding]]:
    """Decode a file and parse its syntax, or raise a Refusal."""
    if len(data) > LIMITS.file_bytes:
        raise Refusal(
            f"it has {len(data):,} bytes: {LIMITS.describe('file_bytes')}", code=Code.LIMIT
        )
    text, encoding, guessed = decode(data)
    notes, root, value = [], None, None
    if guessed and not data.startswith(_ZIP):
        notes.append(Finding(Code.ENCODING, f"{_guess(data, encoding)}; save the file as UTF-8"))
    if _HTML.match(text):
        pass
    elif _XML.match(text):
        element, repairs = xml.parse_repairing(text)
        root, notes = xml.Node(element), notes + repairs
        if xml.doctype_position(text) is not None:
            message = "the DOCTYPE is ignored and its entities are not expanded; remove it"
            notes.append(Finding(Code.ENCODING, message))
    elif _JSON.match(text):
        value = json_text.parse(text)
    parsed = Parsed(data, text, root, value, companions or {})
    if root is None and value is None and name.lower().endswith(_METADATA_NAMES):
        _refuse_unless_recognised(name, parsed)
    return parsed, notes


def _guess(data: bytes, encoding: str) -> str:
    if encoding not in ("cp1252", "utf-8"):
        return f"it is not UTF-8 and declares no encoding; it was taken to be {encoding}"
    if code_pages.is_not_western(data):
        return "its encoding is unknown, so some of its text is garbled"
    return "bytes that are not UTF-8 were read as Windows-1252"


def _refuse_unless_recognised(name: str, parsed: Parsed) -> None:
    if not parsed.text.strip():
        raise Refusal("the file is empty", 1)
    if any(reader.recognises(parsed) for reader in READERS):
        return
    if name.lower().endswith(".json"):
        json_text.parse(parsed.text)
    elif _HTML.match(parsed.text):
        raise Refusal("it is a web page, not metadata", 1)
    else:
        xml.parse(parsed.text)


def _on_its_own(node: xml.Node) -> Parsed:
    data = xml.standalone(node.element)
    return Parsed(data, data.decode(), node)


def _read(
    documents: Iterable[Parsed], name: str, notes: list[Finding]
) -> Iterator[Reading | Refusal]:
    for document in documents:
        reader = next((reader for reader in READERS if reader.recognises(document)), None)
        if reader is None and document.xml is not None:  # it may be one of many in an envelope
            notes += _skip_note(name, document)
        try:
            for item in reader.read(document) if reader else ():
                yield item if isinstance(item, Refusal) else _checked(item)
        except Refusal as refusal:
            yield refusal


def _skip_note(name: str, parsed: Parsed) -> list[Finding]:
    message = unread.why_skipped(parsed)
    if not message and any(reader.recognises(parsed) for reader in READERS):
        message = "skipped, as the table has no row of values under headings that Orrery knows"
    elif not message and name.lower().endswith(_TABLE_NAMES) and not parsed.text.strip(_NO_CELLS):
        message = "skipped, as the table is empty"
    line = None if parsed.xml is None else parsed.xml.line
    return [Finding(Code.SKIPPED, message, name, line)] if message else []


def _finish(reading: Reading) -> None:
    """What is the same for every standard."""
    reading.record = plain_record(reading.record)
    if storage_paths.remove_from(reading.record):
        message = "a path on a disk stands for an address, and is left out; give a web address"
        reading.findings.append(Finding(Code.VALUE, message))
    drop_platform_categories(reading.record)
    complete(reading.record)


def _checked(reading: Reading) -> Reading | Refusal:
    if len(reading.record.id.encode()) > MAX_IDENTIFIER_BYTES:
        message = f"its identifier is longer than {MAX_IDENTIFIER_BYTES:,} bytes"
        return Refusal(message, code=Code.NO_IDENTIFIER)
    return reading
