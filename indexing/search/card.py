"""What a list of results shows of a record. It is stored in the index."""

from datetime import datetime
from typing import Self

import msgspec

from indexing.catalog.context import Context
from indexing.record import Footprint, Span
from indexing.search.series_key import series_key

_SUMMARY_LENGTH = 600
_MOST = 40


class Card(msgspec.Struct, array_like=True):
    id: str
    title: str
    kind: str
    standard: str
    summary: str  # the start of the description, as written
    doi: str
    platforms: list[str]
    measurement_types: list[str]
    cadence: float | None
    spans: list[Span]
    footprints: list[Footprint]
    protocols: list[str]
    deprecated: bool
    expires: datetime | None
    changed: datetime
    series: str = ""
    provider: str = ""
    modified: datetime | None = None  # the metadata's own date

    @classmethod
    def of(cls, context: Context, changed: datetime) -> Self:
        record = context.record
        return cls(
            record.id,
            record.title,
            record.kind.value,
            record.standard,
            record.description[:_SUMMARY_LENGTH],
            record.doi,
            [platform.craft.label for platform in context.platforms[:_MOST]],
            record.measurement_types,
            record.cadence,
            record.spans,
            record.footprints[:_MOST],
            list(dict.fromkeys(point.protocol.value for point in record.access)),
            record.deprecated,
            record.expires,
            changed,
            series_key(context),
            _provider(context),
            record.modified,
        )

    @classmethod
    def decode(cls, data: bytes) -> Self:
        return msgspec.msgpack.decode(data, type=cls)

    def standing(self, now: datetime) -> str:
        """Why the record is out of date, if it is."""
        if self.deprecated:
            return "Deprecated"
        return "Expired" if self.expires and self.expires <= now else ""

    def encode(self) -> bytes:
        return msgspec.msgpack.encode(self)


# A card as far as its series, with the fields before it left as bytes.
_BEFORE_SERIES = Card.__struct_fields__[: Card.__struct_fields__.index("series")]
_UP_TO_SERIES = msgspec.msgpack.Decoder(
    msgspec.defstruct(
        "UpToSeries",
        [*((name, msgspec.Raw) for name in _BEFORE_SERIES), ("series", str, "")],
        array_like=True,
    )
)


def series_of(encoded: bytes) -> str:
    """Far quicker than decoding the card."""
    return str(_UP_TO_SERIES.decode(encoded).series)  # type: ignore[attr-defined]


def _provider(context: Context) -> str:
    """A name goes before a bare address."""
    providers = sorted(context.providers, key=lambda provider: provider.is_address)
    return providers[0].label if providers else ""
