"""A record made ready to store. This is worked out in parallel, away from the database."""

from collections.abc import Iterator, Mapping
from typing import Self

from msgspec import Struct

from indexing.catalog import schema_checks
from indexing.catalog.gaps import gap_columns
from indexing.catalog.packing import compress, digest, pack
from indexing.findings import Finding
from indexing.formats.reader import Reading
from indexing.names import identity, loose_key, name_key
from indexing.platforms import key_of_mention
from indexing.record import Record, Reference, Relation, Visibility


def platform_name_keys(reference: Reference) -> list[str]:
    keys = map(name_key, [reference.name, *reference.aliases])
    return [loose_key(f"name:{key}") for key in keys if key]


class Facts(Struct):
    """What the catalogue's own columns and tables hold of a Record."""

    identifier: str
    title: str
    kind: str
    standard: str
    visibility: Visibility
    gaps: dict[str, bool]
    links: list[tuple[str, str, str, int | None]]  # relation, identifier, key, line
    aliases: list[tuple[str, str, str]]  # kind, key, forward
    findings: list[Finding]

    @classmethod
    def of(cls, record: Record, findings: list[Finding]) -> Self:
        links = {link[:3]: link for link in reversed(list(_links(record)))}
        return cls(
            record.id,
            record.title,
            record.kind.value,
            record.standard,
            record.visibility,
            gap_columns(record),
            list(reversed(links.values())),
            list(dict.fromkeys(_aliases(record))),
            findings,
        )


class Submission(Struct):
    facts: Facts
    digest: str
    file: str
    path: str
    version: str
    packed_findings: bytes
    packed_record: bytes
    packed_companions: bytes
    packed_content: bytes
    schema_stamp: str = ""
    passes_schema: bool = False

    @classmethod
    def of(
        cls,
        reading: Reading,
        file: str,
        path: str,
        companions: Mapping[str, bytes],
        data: bytes | None = None,
    ) -> Self:
        """`data` is the whole file, where it may hold other records too."""
        findings, schema_stamp, passes_schema = schema_checks.check(reading, file, data)
        return cls(
            Facts.of(reading.record, findings),
            digest(reading.original, companions),
            file,
            path,
            reading.record.version if reading.record.versioned else "",
            pack(findings) if findings else b"",
            pack(reading.record),
            pack(dict(companions)) if companions else b"",
            compress(reading.original),
            schema_stamp,
            passes_schema,
        )

    @property
    def identity(self) -> str:
        return identity(self.facts.identifier)


def _links(record: Record) -> Iterator[tuple[str, str, str, int | None]]:
    contacts = [Reference(Relation.CONTACT, c.target, line=c.line) for c in record.contacts]
    for reference in [*record.references, *contacts]:
        relation = reference.relation.value
        if reference.target:
            yield relation, reference.target, loose_key(reference.target), reference.line
        elif reference.relation is Relation.PLATFORM and (key := key_of_mention(reference)):
            yield relation, "", key, None


def _aliases(record: Record) -> Iterator[tuple[str, str, str]]:
    for identifier in record.earlier_ids:
        yield "earlier", loose_key(identifier), ""
    for identifier in record.alternate_ids:
        yield "alternate", loose_key(identifier), ""
    if record.doi:
        yield "doi", loose_key(record.doi), ""
    for old, new in record.redirects.items():
        yield "redirect", loose_key(old), loose_key(new)
