"""The vocabulary's tables with the entries that the ORRERY_SITE_TABLES setting adds."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, TypeVar

from django.conf import settings
from django.core.signals import setting_changed

from indexing.platforms import Table, read_table, shipped_table
from indexing.vocab.gazetteer import Event, Gazetteer, Place, load_events, load_places

T = TypeVar("T")


def extra(name: str) -> Mapping[str, Any]:
    """The site's entries for `synonyms`, `places`, `events` or `craft`."""
    entries: Mapping[str, Any] = settings.ORRERY_SITE_TABLES.get(name, {})
    return entries


def from_tables(build: Callable[[], T]) -> Callable[[], T]:
    """Keeps what is built from the tables for as long as the setting stays."""
    kept = cache(build)

    def forget(setting: str, **kwargs: Any) -> None:
        if setting == "ORRERY_SITE_TABLES":
            kept.cache_clear()

    setting_changed.connect(forget, weak=False)
    return kept


@from_tables
def known_places() -> Gazetteer[Place]:
    return load_places(extra("places"))


@from_tables
def known_events() -> Gazetteer[Event]:
    return load_events(extra("events"))


@from_tables
def known_craft() -> Table:
    return {**shipped_table(), **read_table(extra("craft"))}
