"""Checking what enters the catalogue against the official schemas in ORRERY_SCHEMAS."""

import hashlib
import logging
import os
import threading
from functools import cache
from pathlib import Path
from typing import NamedTuple

from django.conf import settings
from msgspec.structs import replace

from indexing.findings import Finding, Severity
from indexing.formats.reader import Reading
from indexing.formats.schemas import SchemaSet

logger = logging.getLogger(__name__)

# A compiled XSD keeps the errors of its last use, so threads take turns. No child inherits a turn.
_TURN = threading.Lock()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_TURN.acquire, after_in_parent=_TURN.release, after_in_child=_TURN.release
    )

schema_set = cache(SchemaSet)


class Checked(NamedTuple):
    findings: list[Finding]  # the reader's, then the schema's
    stamp: str = ""  # of the folder; empty without one
    passed: bool = False  # the whole record, by the schema of its own version


def check(reading: Reading, file: str, data: bytes | None = None) -> Checked:
    """A violation stops no record, and a schema that the folder lacks is no fault of one."""
    if not (folder := settings.ORRERY_SCHEMAS):
        return Checked(reading.findings)
    try:
        with _TURN:
            found = schema_set(folder).check(reading, file, data)
    except Exception:  # a fault in a validator must not cost the record
        logger.exception("Checking %s against its schema failed", file)
        return Checked(reading.findings, stamp(folder))
    told = {(finding.line, finding.element) for finding in reading.findings if finding.element}
    violations = [
        replace(finding, severity=Severity.WARNING)
        for finding in found
        if finding.severity is Severity.ERROR and (finding.line, finding.element) not in told
    ]
    return Checked(reading.findings + violations, stamp(folder), passed=not found)


@cache
def stamp(folder: Path) -> str:
    """Changes when the schemas do, and is the same on every host that has them."""
    digest = hashlib.sha256()
    for path in sorted(folder.rglob("*")):
        if path.suffix.lower() in (".xsd", ".json") and path.is_file():
            digest.update(path.relative_to(folder).as_posix().encode(errors="replace"))
            digest.update(path.read_bytes())
    return digest.hexdigest()[:16]
