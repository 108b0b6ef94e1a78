"""What the ISO 19139 and DIF exports state alike."""

from datetime import UTC, datetime
from decimal import Decimal

from indexing.formats.geo.crosswalk import PROGRESS
from indexing.record import Footprint, Kind, Record, Relation
from portal.export import facts
from portal.export.subject import Subject


def missing(subject: Subject) -> list[str]:
    """Both formats can mark any item as not provided, but both describe data."""
    kind = subject.record.kind
    return [] if kind in (Kind.DATASET, Kind.FILE) else [f"data to describe (its kind is {kind})"]


def address(url: str) -> str:
    """A well-formed web or S3 address; empty for any other text."""
    if url.startswith("s3://"):
        return facts.web_address(url.replace("s3", "http", 1)).replace("http", "s3", 1)
    return facts.web_address(url)


def exact_time(moment: datetime) -> str:
    return moment.astimezone(UTC).replace(tzinfo=None).isoformat() + "Z"


def degrees(number: float) -> str:
    """Every digit, and never an exponent, which xs:decimal forbids."""
    return format(Decimal(repr(number)), "f")


def edges(footprint: Footprint) -> list[str]:
    return [degrees(e) for e in (footprint.west, footprint.south, footprint.east, footprint.north)]


def progress(record: Record) -> str:
    return PROGRESS.match(record.status) or ""


def names(record: Record, relation: Relation) -> list[tuple[str, str]]:
    """The short and long name of each platform or instrument."""
    pairs = ((r.name or r.target, next(iter(r.aliases), "")) for r in record.related(relation))
    return list(dict.fromkeys(pairs))


def parents(record: Record) -> list[str]:
    return list(dict.fromkeys(r.target for r in record.related(Relation.PART_OF) if r.target))


def terms_of_use(record: Record) -> list[str]:
    texts = [*map(facts.licence_text, facts.licences(record)), record.use_constraints]
    return list(dict.fromkeys(filter(None, texts)))


def formats(record: Record) -> list[str]:
    offered = (name for point in record.access for name in point.formats)
    return list(dict.fromkeys([*record.formats, *offered]))
