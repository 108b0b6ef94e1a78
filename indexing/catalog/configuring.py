"""Changes that managers make to how the catalogue is fed and merged."""

from indexing.catalog import changes, marks
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, Original, PlatformAlias, PlatformRuling, Run, Source
from indexing.findings import Code, Refusal
from indexing.names import name_key

REMOVED = "removed-sources"  # owns what a removed source leaves behind
REMOVAL = "Its source was removed from this catalogue."

_WHERE = ("type", "location")
_WHAT = (*_WHERE, "branch", "oai_prefix", "oai_set")


def save_source(source: Source) -> None:
    """Save settings from the browser. What was known of another place does not carry over."""
    with writing():
        if stored := Source.objects.filter(pk=source.pk).first():
            changed = {name for name in _WHAT if getattr(stored, name) != getattr(source, name)}
            source.trusted = stored.trusted and changed.isdisjoint(_WHERE)
            source.oai_from = "" if changed else stored.oai_from
            if changed:
                _forget_place(stored)
            if source.name != stored.name:  # harvesters see it as the name of a set
                stored.entries.update(exports_stale=True)
        source.save()


def remove_source(source: Source, actor: str) -> None:
    """Withdraw its records. Their tombstones, history and drafts pass to the source REMOVED."""
    if source.name == REMOVED:
        raise Refusal("it keeps the history of removed sources", code=Code.SOURCE)
    with writing():
        if source.runs.filter(state__in=Run.ACTIVE).exists():
            raise Refusal("it is being read; remove it when that has ended", code=Code.SOURCE)
        _forget_place(source)
        live = list(source.entries.filter(withdrawn="").values_list("pk", flat=True))
        changes.withdraw(live, Entry.Withdrawn.BY_SOURCE, Cause(actor, REMOVAL))
        # Curators' drafts would otherwise be deleted with it.
        kept = [Original.objects.filter(source=source), source.entries.all(), source.drafts.all()]
        if any(rows.exists() for rows in kept):
            heir = Source.objects.get_or_create(name=REMOVED)[0]
            for rows in (*kept, source.runs.all()):
                rows.update(source=heir)
        source.runs.all().delete()
        Source.objects.filter(pk=source.pk).delete()


def set_alias(name: str, same_as: str) -> None:
    """It replaces the ruling on any other spelling of the name."""
    with writing():
        for alias in PlatformAlias.objects.all():
            if name_key(alias.name) == name_key(name):
                alias.delete()
        PlatformAlias.objects.create(name=name, same_as=same_as)
        marks.mark_crafts()


def remove_alias(alias: PlatformAlias) -> None:
    with writing():
        alias.delete()
        marks.mark_crafts()


def rule_on_platforms(one: str, other: str, *, same: bool) -> None:
    """It replaces an earlier ruling on the pair."""
    one, other = sorted((one, other))
    with writing():
        PlatformRuling.objects.update_or_create(one=one, other=other, defaults={"same": same})
        marks.mark_crafts()


def remove_ruling(ruling: PlatformRuling) -> None:
    with writing():
        ruling.delete()
        marks.mark_crafts()


def _forget_place(source: Source) -> None:
    harvests = source.runs.filter(origin=Run.Origin.HARVEST)
    if harvests.filter(state__in=Run.ACTIVE).exclude(state=Run.State.QUEUED).exists():
        raise Refusal("it is being harvested; change it when that has ended", code=Code.SOURCE)
    harvests.filter(state=Run.State.QUEUED).update(prune=True)
    source.runs.filter(state=Run.State.HELD).update(state=Run.State.FAILED, held=[])
