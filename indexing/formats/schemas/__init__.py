"""Checking records against official schemas that the operator keeps in a folder."""

from pathlib import Path

from msgspec.structs import replace

from indexing.findings import Finding, Refusal
from indexing.formats.files import parse
from indexing.formats.reader import Reading
from indexing.formats.schemas.choice import warning
from indexing.formats.schemas.json_schemas import JsonSchemas
from indexing.formats.schemas.lines import lines_in_file
from indexing.formats.schemas.xml_schemas import XmlSchemas


class SchemaSet:
    """The XML and JSON schemas below a folder, in any layout. Nothing is fetched from elsewhere."""

    def __init__(self, folder: Path | str) -> None:
        folder = Path(folder).resolve()
        if not folder.is_dir():
            raise Refusal(f"{folder} is not a folder of schemas")
        self._xml = XmlSchemas(folder)
        self._json = JsonSchemas(folder)

    def check(self, reading: Reading, file: str, data: bytes | None = None) -> list[Finding]:
        """An error for each violation, or a warning if the folder lacks the record's schema.

        Lines count within `reading.original`. Give the file's `data` to have them count within a
        file of several records.
        """
        document, _ = parse("", reading.original)
        if document.xml is not None:
            findings = self._xml.check(document.xml)
        elif document.json is not None and reading.record.standard == "umm":
            findings = self._json.check(document, reading.record.kind)
        else:
            findings = [warning("only XML and UMM records have schemas, so this was not checked")]
        if findings and data is not None and data != reading.original:
            lines = lines_in_file(document, data)
            findings = [replace(finding, line=lines.get(finding.line)) for finding in findings]
        return [replace(finding, file=file) for finding in dict.fromkeys(findings)]
