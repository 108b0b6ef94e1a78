"""Indexing that Celery workers share, in small steps that can each be repeated.

A pass has the phases of `indexer.drain`. Each is cut into steps, and begins when all steps of the
one before are done. A rebuild is a second pass beside it. Messages name no step: a worker takes
the first that nobody holds, so a message that is lost or doubled does no harm.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from itertools import chain

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from indexing.catalog import datestamps, spreading
from indexing.catalog.locks import exclusive, has_many_writers, shared
from indexing.catalog.models import Entry, Pass, Run, Step
from indexing.catalog.packing import pack, unpack
from indexing.catalog.rows import ids_in_batches
from indexing.ingest import concluding, dispatch
from indexing.search import indexer
from indexing.search.engines import engine
from indexing.search.engines.base import Unavailable
from indexing.search.fields import STAMP

Phase = Pass.Phase

_STEP_ENTRIES = 250
# So many messages are under way, and each sends the next. Other tasks never queue behind more.
_MOST_AT_ONCE = 64
_WORK = {
    Phase.RESOLVE: spreading.resolve,
    Phase.STAMP: datestamps.refresh_between,
    Phase.WRITE: indexer.drain_between,
}


def are_shared() -> bool:
    """SQLite and the embedded index each take one writer at a time."""
    return dispatch.uses_workers() and has_many_writers() and bool(settings.ELASTICSEARCH_URL)


def request() -> None:
    """Have a pass begin after this moment, and send again what a stalled one has lost."""
    with _in_turn("drain") as held:
        if held:
            live, _ = Pass.objects.get_or_create(generation="")
            Pass.objects.filter(pk=live.pk).exclude(phase=Phase.NEW).update(again=True)
            _advance()


def request_rebuild() -> Pass:
    """Gives the pass that builds the new index, which is deleted when it ends."""
    with exclusive("passes"):
        indexer.mark_merges()
        rebuild = _rebuild()
    dispatch.send("drain")
    return rebuild


def progress(whole: Pass) -> tuple[int, int]:
    """About how many entries its phase has done, and of how many."""
    done, steps = whole.steps.filter(done=True).count(), whole.steps.count()
    return done * _STEP_ENTRIES, steps * _STEP_ENTRIES


def advance() -> None:
    """Move on each pass whose steps are all done."""
    with _in_turn("advance_passes") as held:
        if held:
            _advance()


def take_step() -> None:
    """Do one step, of the live index's pass if that has any."""
    to_do = Step.objects.filter(done=False)
    for each in Pass.objects.order_by("generation"):
        first_few = to_do.filter(part_of=each).order_by("pk")[: 2 * _MOST_AT_ONCE]
        if any(map(_take, first_few.values_list("pk", flat=True))):
            if not to_do.filter(part_of=each).exists():
                dispatch.send("advance_passes")
            if to_do.exists():
                dispatch.send("take_step")
            return


@contextmanager
def _in_turn(task: str) -> Iterator[bool]:
    """A task that finds another at work on the passes comes back, and keeps no worker waiting."""
    with exclusive("passes", wait=False) as held:
        if not held:
            dispatch.send(task, after_seconds=1)
        yield held


def _advance() -> None:
    for each in Pass.objects.order_by("generation"):
        if each.generation and not each.generation.startswith(STAMP):
            each.delete()  # an earlier release began it, with other fields
        elif waiting := each.steps.filter(done=False).count():
            _wake_if_stalled(each, waiting)
        elif not each.generation:
            with _giving_way(each):
                _advance_live(each)
        elif each.phase == Phase.BUILD:
            _swap(each)


def _take(step_id: int) -> bool:
    waiting = Step.objects.filter(pk=step_id, done=False)
    with exclusive(f"step-{step_id}", wait=False) as held:
        if not (held and (step := waiting.select_related("part_of").first())):
            return False
        whole, written = step.part_of, []
        if whole.generation:
            with shared("rebuild"):
                if waiting.exists():  # else a rebuild in one process has dropped the generation
                    written = indexer.build_between(whole.generation, step.first, step.last)
        else:
            with shared("index"), _giving_way(whole):
                _WORK[Phase(whole.phase)](step.first, step.last)
        waiting.update(done=True, built=pack(written))
        Pass.objects.filter(pk=whole.pk).update(advanced=timezone.now())
        return True


@contextmanager
def _giving_way(live: Pass) -> Iterator[None]:
    """A pass that waited for the engine would keep later links and datestamps waiting too."""
    try:
        yield
    except Unavailable:
        Pass.objects.filter(pk=live.pk).delete()
        raise


def _advance_live(live: Pass) -> None:
    if live.phase == Phase.NEW:
        live.runs = list(Run.objects.filter(state=Run.State.INDEXING).values_list("pk", flat=True))
        spreading.prepare()
        if _plan(live, Phase.RESOLVE, Entry.objects.filter(mark=Entry.Mark.CHANGED)):
            return
    if live.phase == Phase.RESOLVE:
        with exclusive("index"):
            spreading.merge()
        if _plan(live, Phase.STAMP, datestamps.flagged()):
            return
    with exclusive("index"):
        is_sound = bool(indexer.sound_generation())
    stale = Entry.objects.filter(mark=Entry.Mark.STALE)
    if is_sound and live.phase == Phase.STAMP and _plan(live, Phase.WRITE, stale):
        return
    if is_sound:
        for run in Run.objects.filter(pk__in=live.runs).defer("sightings", "problems"):
            concluding.close(run)
    _start_rebuild(is_needed=not is_sound)
    live.delete()
    if live.again:
        dispatch.send("drain")


def _rebuild() -> Pass:
    under_way = Pass.objects.exclude(generation="").first()
    return under_way or Pass.objects.create(generation=indexer.new_generation())


def _start_rebuild(*, is_needed: bool) -> None:
    """After a pass of the live index, so that few entries change while the new one is built."""
    if not (is_needed or Pass.objects.exclude(generation="").exists()):
        return
    with exclusive("rebuild", wait=False) as held:
        if held and (rebuild := _rebuild()).phase == Phase.NEW:
            engine().create(rebuild.generation)
            if not _plan(rebuild, Phase.BUILD, Entry.objects.all()):
                dispatch.send("advance_passes")


def _swap(rebuild: Pass) -> None:
    with exclusive("rebuild", wait=False) as held:
        if not (held and Pass.objects.filter(pk=rebuild.pk).exists()):
            return
        packed = rebuild.steps.values_list("built", flat=True).iterator()
        written = chain.from_iterable(unpack(each, list[indexer.Written]) for each in packed)
        try:
            if not engine().is_sound(rebuild.generation):
                raise indexer.Incomplete("the new index was damaged while it was built; not used")
            indexer.catch_up_and_swap(rebuild.generation, written)
        except indexer.Incomplete:
            rebuild.delete()  # the next rebuild drops its generation, if this cannot
            engine().abandon(rebuild.generation)
            raise
        rebuild.delete()
    dispatch.send("drain")  # runs may have waited for it


def _plan(whole: Pass, phase: Phase, entries: QuerySet[Entry]) -> bool:
    """Begin a phase. Tells if it has any steps."""
    ranges = ids_in_batches(entries, _STEP_ENTRIES)
    steps = [Step(part_of=whole, first=ids[0], last=ids[-1]) for ids in ranges]
    whole.phase, whole.advanced = phase, timezone.now()
    with transaction.atomic():
        whole.steps.all().delete()
        whole.save()
        Step.objects.bulk_create(steps, batch_size=5_000)
    _send_steps(len(steps))
    return bool(steps)


def _wake_if_stalled(whole: Pass, waiting: int) -> None:
    lately = timezone.now() - timedelta(seconds=settings.ORRERY_SWEEP_SECONDS)
    if Pass.objects.filter(pk=whole.pk, advanced__lt=lately).update(advanced=timezone.now()):
        _send_steps(waiting)


def _send_steps(count: int) -> None:
    if count:
        dispatch.send_each("take_step", [()] * min(count, _MOST_AT_ONCE))
