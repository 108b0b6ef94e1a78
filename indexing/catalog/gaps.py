"""What a dataset may leave out and still be valid, though its users will miss it."""

from collections.abc import Callable
from typing import NamedTuple

from indexing.record import Kind, Record, Relation


class Gap(NamedTuple):
    column: str  # of Entry
    label: str
    advice: str
    is_filled: Callable[[Record], object]


def _licence(record: Record) -> object:
    from_parent = record.inherits and record.related(Relation.PART_OF)
    return record.licences or from_parent or any(point.licences for point in record.access)


GAPS = {
    "no-licence": Gap(
        "lacks_licence", "Datasets without a licence", "Say how the data may be used.", _licence
    ),
    "no-doi": Gap(
        "lacks_doi",
        "Datasets without a DOI",
        "Give the DOI that the data are cited by.",
        lambda record: record.doi,
    ),
    "no-coverage": Gap(
        "lacks_coverage",
        "Datasets without coverage",
        "Give a time span, a box or a region.",
        lambda record: record.spans or record.footprints or record.regions,
    ),
    "no-access": Gap(
        "lacks_access",
        "Datasets without access",
        "Give a link to the data, or name a service that has them.",
        lambda record: record.access or record.related(Relation.SERVED_BY),
    ),
}


def gap_columns(record: Record) -> dict[str, bool]:
    is_dataset = record.kind is Kind.DATASET
    return {gap.column: is_dataset and not gap.is_filled(record) for gap in GAPS.values()}
