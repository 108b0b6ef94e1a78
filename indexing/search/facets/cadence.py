"""The cadence facet lists bands, finest first. An exact cadence filters too."""

from bisect import bisect_right

from indexing.catalog.context import Context
from indexing.times import DAY, HOUR, MINUTE, describe_duration, iso_duration, parse_duration

_STARTS, BANDS, _LABELS = zip(
    (0, "under-1s", "Under 1 s"),
    (1, "1s-10s", "1 s to under 10 s"),
    (10, "10s-1min", "10 s to under 1 min"),
    (MINUTE, "1min-10min", "1 min to under 10 min"),
    (10 * MINUTE, "10min-1h", "10 min to under 1 hour"),
    (HOUR, "1h-1d", "1 hour to under 1 day"),
    (DAY, "1d-1month", "1 day to under 1 month"),
    (28 * DAY, "from-1month", "1 month or longer"),
    strict=True,
)


def band(context: Context) -> list[str]:
    seconds = context.record.cadence
    return [BANDS[bisect_right(_STARTS, abs(seconds)) - 1]] if seconds else []


def exact(context: Context) -> list[str]:
    return [iso_duration(context.record.cadence)] if context.record.cadence else []


def value_of(typed: str) -> str:
    try:
        return iso_duration(parse_duration(typed))
    except ValueError:
        return typed


def label_of(value: str) -> str:
    try:
        return describe_duration(parse_duration(value))
    except ValueError:
        return str(_LABELS[BANDS.index(value)]) if value in BANDS else value


def limit_label(cadence_max: str) -> str:
    return f"{label_of(cadence_max)} or finer" if cadence_max else ""
