"""A DOI that this site gave a record counts even where the record's document lacks it."""

from msgspec.structs import replace

from indexing.record import Record


def with_minted(record: Record, doi: str) -> Record:
    """The document's own DOI is the one that is cited, if it has one."""
    if not doi or doi == record.doi.lower():
        return record
    if record.doi:
        return replace(record, alternate_ids=[*record.alternate_ids, doi])
    return replace(record, doi=doi)
