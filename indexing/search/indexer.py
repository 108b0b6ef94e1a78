"""Keeping the index in step with the catalogue. Every step here can be repeated."""

import secrets
from array import array
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain

from django.db.models import Max
from django.utils import timezone

from indexing.batches import batched, ordered_map
from indexing.catalog import datestamps, labels, marks, providers, spreading
from indexing.catalog.locks import exclusive, writing
from indexing.catalog.models import Entry, Pass, State
from indexing.catalog.rows import ids_in_batches
from indexing.search import timing
from indexing.search.clauses import Between
from indexing.search.document import documents
from indexing.search.engines import engine
from indexing.search.engines.base import Engine, Unavailable, Writer
from indexing.search.fields import STAMP

Progress = Callable[[int], object]
Written = tuple[int, int]  # an entry's id, and the serial that it was indexed at

_BATCH = 250
_COMMIT_EVERY = 50_000


class Incomplete(Unavailable):
    """A new generation lacks records, and must be built again."""


def silent(done: int) -> None:
    """Reports no progress."""


def live_generation(search: Engine | None = None) -> str | None:
    """The live index, if it is the one that has followed this catalogue, with today's fields."""
    live = (search or engine()).live()
    return live if live and live.startswith(STAMP) and live == State.read(State.INDEX) else None


def sound_generation() -> str | None:
    """The live generation, unless it is damaged. Call it under the lock "index"."""
    generation = live_generation()
    if not (generation and engine().is_sound(generation)):
        return None
    agrees = marks.pending() or engine().count(generation) == Entry.objects.public().count()
    return generation if agrees or marks.pending() else None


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
        spreading.spread()
        datestamps.refresh(processes, briefly=hurried)
        search = engine().hurried() if hurried else engine()
        if generation := live_generation(search):
            batches = marks.marked(Entry.Mark.STALE, _BATCH)
            with search.writer(generation) as writer:
                _commit_and_unmark(writer, _write(writer, batches, processes, progress))
            return
    if wait:
        rebuild(processes, progress, only_if=lambda: not live_generation())
        drain(processes, progress)


def drain_between(first: int, last: int) -> None:
    """Write the stale entries in a range of ids to the live index."""
    if generation := live_generation():
        stale = Entry.objects.filter(mark=Entry.Mark.STALE, pk__range=(first, last))
        with engine().writer(generation) as writer:
            _commit_and_unmark(writer, _write(writer, ids_in_batches(stale, _BATCH)))


def repair(processes: int = 1, progress: Progress = silent, *, wait: bool = True) -> None:
    """Rebuild an index that is missing, outdated or damaged."""

    def broken() -> bool:
        with exclusive("index", wait=wait) as idle:
            if not idle:
                return False
            spreading.spread()  # as in `drain`
            datestamps.refresh(processes)
            return not sound_generation()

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
        Pass.objects.filter(phase=Pass.Phase.BUILD).delete()  # `create` drops its generation
        with exclusive("index"):
            mark_merges()
            spreading.spread()
            datestamps.refresh(processes)
        generation = new_generation()
        try:
            engine().create(generation)
            catch_up_and_swap(generation, (), processes, progress)
        except BaseException:
            with suppress(Unavailable):  # then the next rebuild drops it
                engine().abandon(generation)
            raise


def mark_merges() -> None:
    """A rebuild trusts nothing that was derived, and merges platforms and providers afresh."""
    with writing():
        marks.mark_crafts()
        providers.mark_stale()


def new_generation() -> str:
    return f"{STAMP}-{timezone.now():%Y%m%d%H%M%S}-{secrets.token_hex(3)}"


def build_between(generation: str, first: int, last: int) -> list[Written]:
    """Write all entries in a range of ids to a generation that is not yet live."""
    batches = ids_in_batches(Entry.objects.filter(pk__range=(first, last)), _BATCH)
    with engine().writer(generation) as writer:
        return list(_write(writer, batches))


def catch_up_and_swap(
    generation: str, written: Iterable[Written], processes: int = 1, progress: Progress = silent
) -> None:
    """Make a generation live, once it has all that is not `written`. Needs the lock "rebuild"."""
    built = array("Q")  # the serial that each entry was indexed at, by its id
    for pk, serial in written:
        built.extend([0] * (pk + 1 - len(built)))
        built[pk] = serial
    _catch_up(generation, built, processes, progress)
    with exclusive("index"):
        spreading.spread()
        _catch_up(generation, built, processes)
        # Writers wait for the last few changes, so that the count is of a still catalogue.
        with writing():
            _catch_up(generation, built, 1)
            indexed, public = engine().count(generation), Entry.objects.public().count()
        if indexed != public:
            raise Incomplete(f"the new index has {indexed:,} of {public:,} records; not used")
        engine().promote(generation)
        with writing():
            State.write(State.INDEX, generation)
        stale = chain.from_iterable(marks.marked(Entry.Mark.STALE, 5_000))
        marks.clear((pk, built[pk]) for pk in stale if pk < len(built))


def mark_expired() -> None:
    """Records rank lower from their expiry date on."""
    for hits in engine().scan(Between("expires", high=timing.second(timezone.now()))):
        with writing():
            marks.mark_stale(hit.entry for hit in hits)


def _commit_and_unmark(writer: Writer, written: Iterable[Written]) -> None:
    for pairs in batched(written, _COMMIT_EVERY):
        writer.commit()
        marks.clear(pairs)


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
    writer: Writer, batches: Iterable[list[int]], processes: int = 1, progress: Progress = silent
) -> Iterator[Written]:
    """Yields each entry once it is with the writer."""
    for built in ordered_map(documents, batches, processes):
        labels.remember(built.labels)
        writer.write(built.writes)
        progress(len(built.writes))
        yield from ((write.entry, write.serial) for write in built.writes)
