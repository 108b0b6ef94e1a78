"""Keeping the index in step with the catalogue. Every step here can be repeated."""

import secrets
from array import array
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain

from django.db.models import Max
from django.utils import timezone

from indexing.batches import batched, ordered_map
from indexing.catalog import datestamps, labels, marks, providers
from indexing.catalog.locks import exclusive, writing
from indexing.catalog.models import Entry, State
from indexing.search import timing
from indexing.search.clauses import Between
from indexing.search.document import documents
from indexing.search.engines import engine
from indexing.search.engines.base import Engine, Unavailable, Writer
from indexing.search.fields import STAMP

Progress = Callable[[int], object]

_BATCH = 250
_COMMIT_EVERY = 50_000


def silent(done: int) -> None:
    """Reports no progress."""


def live_generation(search: Engine | None = None) -> str | None:
    """The live index, if it is the one that has followed this catalogue, with today's fields."""
    live = (search or engine()).live()
    return live if live and live.startswith(STAMP) and live == State.read(State.INDEX) else None


def drain(
    processes: int = 1, progress: Progress = silent, *, wait: bool = True, hurried: bool = False
) -> None:
    """Index what is marked. On return, every change committed before the call is searchable.

    Without `wait`, it leaves the work to whoever is indexing already. `hurried` is for a web
    request: it gives up on an engine that is slow or busy.
    """
    if not marks.pending():
        return
    with exclusive("index", wait=wait) as held:
        if not held:
            return
        # First, so that links resolve and harvesters are served even while the engine is down.
        marks.spread()
        datestamps.refresh(processes, briefly=hurried)
        search = engine().hurried() if hurried else engine()
        if generation := live_generation(search):
            with search.writer(generation) as writer:
                batches = marks.marked(Entry.Mark.STALE, _BATCH)
                written = _write(writer, batches, processes, progress)
                for pairs in batched(written, _COMMIT_EVERY):
                    writer.commit()
                    marks.clear(pairs)
            return
    if wait:
        rebuild(processes, progress, only_if=lambda: not live_generation())
        drain(processes, progress)


def repair(processes: int = 1, progress: Progress = silent, *, wait: bool = True) -> None:
    """Rebuild an index that is missing, outdated or damaged."""

    def broken() -> bool:
        with exclusive("index", wait=wait) as idle:
            if not idle:
                return False
            marks.spread()  # as in `drain`
            datestamps.refresh(processes)
            generation = live_generation()
            return not (generation and engine().is_sound(generation) and _agrees(generation))

    if broken():
        rebuild(processes, progress, only_if=broken, wait=wait)


def rebuild(
    processes: int = 1,
    progress: Progress = silent,
    *,
    only_if: Callable[[], bool] = lambda: True,
    wait: bool = True,
) -> None:
    """Build a new index beside the live one, catch up, check the count and swap."""
    with exclusive("rebuild", wait=wait) as held:
        if not (held and only_if()):
            return
        with exclusive("index"):
            with writing():
                marks.mark_crafts()
                providers.mark_stale()
            marks.spread()
            datestamps.refresh(processes)
        generation = f"{STAMP}-{timezone.now():%Y%m%d%H%M%S}-{secrets.token_hex(3)}"
        try:
            engine().create(generation)
            _build_and_swap(generation, processes, progress)
        except BaseException:
            with suppress(Unavailable):  # then the next rebuild drops it
                engine().abandon(generation)
            raise


def mark_expired() -> None:
    """Records rank lower from their expiry date on."""
    for hits in engine().scan(Between("expires", high=timing.second(timezone.now()))):
        with writing():
            marks.mark_stale(hit.entry for hit in hits)


def _build_and_swap(generation: str, processes: int, progress: Progress) -> None:
    built = array("Q")  # the serial that each entry was indexed at, by its id
    _catch_up(generation, built, processes, progress)
    with exclusive("index"):
        marks.spread()
        _catch_up(generation, built, processes)
        # Writers wait for the last few changes, so that the count is of a still catalogue.
        with writing():
            _catch_up(generation, built, 1)
            indexed, public = engine().count(generation), Entry.objects.public().count()
        if indexed != public:
            raise Unavailable(f"the new index has {indexed:,} of {public:,} records; not used")
        engine().promote(generation)
        with writing():
            State.write(State.INDEX, generation)
        stale = chain.from_iterable(marks.marked(Entry.Mark.STALE, 5_000))
        marks.clear((pk, built[pk]) for pk in stale if pk < len(built))


def _agrees(generation: str) -> bool:
    indexed, public = engine().count(generation), Entry.objects.public().count()
    return indexed == public or marks.pending()


def _catch_up(
    generation: str, built: "array[int]", processes: int, progress: Progress = silent
) -> None:
    highest = Entry.objects.aggregate(highest=Max("pk"))["highest"] or 0
    built.extend([0] * (highest + 1 - len(built)))

    def behind() -> Iterator[int]:
        for low in range(0, highest + 1, 20_000):
            rows = Entry.objects.filter(pk__range=(low, min(low + 19_999, highest))).order_by("pk")
            yield from [
                pk for pk, serial in rows.values_list("pk", "serial") if built[pk] != serial
            ]

    with engine().writer(generation) as writer:
        for pk, serial in _write(writer, batched(behind(), _BATCH), processes, progress):
            built[pk] = serial
        writer.commit()


def _write(
    writer: Writer, batches: Iterable[list[int]], processes: int, progress: Progress
) -> Iterator[tuple[int, int]]:
    """Yields the id and serial of each entry once it is with the writer."""
    for built in ordered_map(documents, batches, processes):
        labels.remember(built.labels)
        writer.write(built.writes)
        progress(len(built.writes))
        yield from ((write.entry, write.serial) for write in built.writes)
