"""The places and events that a search can name."""

from collections.abc import Iterable, Mapping
from typing import Any, Generic, NamedTuple, TypeVar

from indexing.names import name_key
from indexing.vocab.vocabulary import table


class Place(NamedTuple):
    """A box on Earth, or a value of the region facet."""

    names: tuple[str, ...]  # the usual one first
    bbox: str = ""
    region: str = ""


class Event(NamedTuple):
    names: tuple[str, ...]
    start: str
    end: str
    about: str = ""


T = TypeVar("T", Place, Event)


class Gazetteer(Generic[T]):
    def __init__(self, entries: Iterable[T]) -> None:
        self.entries: list[T] = list(entries)
        self._named: dict[str, tuple[str, T]] = {
            name_key(name): (name, entry) for entry in self.entries for name in entry.names
        }

    def named(self, typed: str) -> T | None:
        name, entry = self._named.get(name_key(typed), ("", None))
        return None if name.isupper() and len(name) < 3 and not typed.isupper() else entry


def load_places(extra: Mapping[str, Any] | None = None) -> Gazetteer[Place]:
    """`extra` has the form of places.toml, and overrules it."""
    boxes, regions, others = (
        table("places")[part] | dict((extra or {}).get(part, {}))
        for part in ("boxes", "regions", "other_names")
    )
    where = {name: ("", region) for name, region in regions.items()} | {
        name: (",".join(f"{edge:g}" for edge in box), "")
        for name, box in (table("countries") | boxes).items()
    }
    return Gazetteer(Place((name, *others.get(name, ())), *where[name]) for name in where)


def load_events(extra: Mapping[str, Any] | None = None) -> Gazetteer[Event]:
    """`extra` has the form of events.toml, and overrules it."""
    return Gazetteer(
        Event((name, *row.get("other_names", ())), row["start"], row["end"], row.get("about", ""))
        for name, row in (table("events") | dict(extra or {})).items()
    )
