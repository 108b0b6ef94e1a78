"""The steps that every change to an entry is made of.

Call them inside `locks.writing()`, or `claims.changing()` for the entry's key.
"""

from collections.abc import Mapping, Sequence
from datetime import date

from django.db import connection
from django.db.models import F
from django.utils import timezone
from msgspec import Struct

from indexing.catalog import marks
from indexing.catalog.minted import with_minted
from indexing.catalog.models import Alias, Entry, EntryFinding, Link, Original, Revision, Source
from indexing.catalog.rows import insert
from indexing.catalog.submission import Facts, Submission
from indexing.findings import Finding
from indexing.formats.files import RECORD_STAMP
from indexing.names import identity, loose_key
from indexing.record import Visibility

DELETED_AT_SOURCE = "Its source marks it as deleted."

_CAUSE_COLUMNS = ("actor", "reason", "run_id", "change_set_id")
_ORIGINAL_COLUMNS = (
    *("digest", "file", "path", "version", "schema_stamp", "passes_schema"),
    *("packed_findings", "packed_record", "packed_companions", "packed_content"),
)


class Cause(Struct, frozen=True):
    """Who changes the catalogue, and why."""

    actor: str
    reason: str = ""
    run_id: int | None = None
    embargo: date | None = None  # for whatever it creates or changes
    change_set_id: int | None = None


def add_originals(source: Source, submissions: Sequence[Submission]) -> list[int]:
    """Store documents that the source has not had, and give their ids, in order."""
    insert(
        Original,
        ("source_id", "stamp", *_ORIGINAL_COLUMNS),
        (
            (source.pk, RECORD_STAMP, *(getattr(submission, name) for name in _ORIGINAL_COLUMNS))
            for submission in submissions
        ),
    )
    digests = [submission.digest for submission in submissions]
    added = Original.objects.filter(source=source, digest__in=digests).order_by("pk")
    ids = dict(added.values_list("digest", "pk"))
    return [ids[digest] for digest in digests]


def stored(source: Source, submission: Submission) -> Original:
    same = Original.objects.filter(source=source, digest=submission.digest).first()
    return same or Original.objects.get(pk=add_originals(source, [submission])[0])


def add_entries(
    source: Source, submissions: Mapping[int, Submission], cause: Cause
) -> dict[str, int]:
    """Make an entry of each stored original, given by its id. Gives identity to entry id."""
    now = connection.ops.adapt_datetimefield_value(timezone.now())
    embargo = connection.ops.adapt_datefield_value(cause.embargo)
    rows = [
        _shown(submission.facts)
        | _deletion(submission.facts)
        | {"identity": submission.identity, "current_id": original, "upstream_id": original}
        | {"source_id": source.pk, "in_conflict": False, "changed": now, "datestamp": now}
        | {"mark": Entry.Mark.CHANGED.value, "serial": 1}
        | ({"hidden": True, "embargo": embargo} if embargo else {})
        for original, submission in submissions.items()
    ]
    if not rows:
        return {}
    insert(Entry, list(rows[0]), (tuple(row.values()) for row in rows))
    added = Entry.objects.filter(identity__in=[row["identity"] for row in rows])
    ids = dict(added.values_list("identity", "pk"))
    _add_derived({ids[s.identity]: s.facts for s in submissions.values()})
    pairs = [(ids[s.identity], original) for original, s in submissions.items()]
    log(pairs, Revision.Action.CREATED, cause)
    if cause.embargo:
        log(pairs, Revision.Action.EMBARGOED, _until(cause.embargo, cause))
    return ids


def show(entry: Entry, original: Original, *, returns: bool = False) -> None:
    """Make a stored document the one that the entry shows, and save the entry.

    An entry that has left its source stays withdrawn, unless it `returns` there.
    """
    facts = Facts.of(with_minted(original.record, entry.minted_doi), original.findings)
    marks.mark_pushed_to([entry.pk])  # while the old links still say who depended on it
    for model in (Link, Alias, EntryFinding):
        model.objects.filter(entry=entry).delete()
    _add_derived({entry.pk: facts})
    columns = _shown(facts)
    if (respelt := identity(facts.identifier)) != entry.identity and columns["key"] == entry.key:
        if Entry.objects.filter(identity=respelt).exists():
            del columns["identifier"]  # that spelling has become another record's
        else:
            _respell(entry, respelt)
    if original.pk == entry.upstream_id:
        entry.merge_base = None
    if returns or not entry.withdrawn:
        columns |= _deletion(facts)
    for name, value in columns.items():
        setattr(entry, name, value)
    entry.hidden |= entry.is_withheld
    entry.current = original
    save(entry)


def _respell(entry: Entry, respelt: str) -> None:
    former = set(entry.former_spellings)
    if Entry.objects.harvestable().filter(pk=entry.pk).exists():
        former.add(entry.identity)
    entry.identity, entry.former_spellings = respelt, sorted(former - {respelt})


def withhold(entry: Entry, cause: Cause, *, hide: bool, until: date | None) -> bool:
    """Set what keeps an entry from the public, besides its own word. Tells if that is a change."""
    if (entry.hidden_by_hand, entry.embargo) == (hide, until):
        return False
    if until and until != entry.embargo:
        action, cause = Revision.Action.EMBARGOED, _until(until, cause)
    else:
        action = Revision.Action.HIDDEN if hide else Revision.Action.RELEASED
    entry.hidden_by_hand, entry.embargo = hide, until
    entry.hidden = entry.is_withheld or entry.hides_itself
    save(entry)
    log([(entry.pk, entry.current_id)], action, cause)
    return True


def apply_embargo(entry: Entry, cause: Cause) -> None:
    """Before the change that brings it, so that the entry never counts as having been public."""
    if cause.embargo:
        withhold(entry, cause, hide=entry.hidden_by_hand, until=cause.embargo)


def save(entry: Entry) -> None:
    """Save a change together with its "needs indexing" mark."""
    entry.changed = timezone.now()
    public_until_now = Entry.objects.public().filter(pk=entry.pk).exists()
    entry.was_public |= public_until_now
    if public_until_now or not entry.hidden:  # harvesters learn nothing of a hidden one's changes
        entry.datestamp = entry.changed
    entry.mark = Entry.Mark.CHANGED
    entry.serial = F("serial") + 1
    entry.save()
    del entry.serial  # it is read again on next use


def log(pairs: Sequence[tuple[int, int]], action: Revision.Action, cause: Cause) -> None:
    """Add a revision for each pair of an entry's and an original's id."""
    now = connection.ops.adapt_datetimefield_value(timezone.now())
    why = [getattr(cause, name) for name in _CAUSE_COLUMNS]
    insert(
        Revision,
        ("entry_id", "original_id", "action", *_CAUSE_COLUMNS, "created"),
        ((*pair, action.value, *why, now) for pair in pairs),
    )


def _until(day: date, cause: Cause) -> Cause:
    return Cause(cause.actor, f"Until {day}. {cause.reason}".strip(), cause.run_id)


def _shown(facts: Facts) -> dict[str, object]:
    return {
        "identifier": facts.identifier,
        "key": loose_key(facts.identifier),
        "title": facts.title,
        "kind": facts.kind,
        "standard": facts.standard,
        "hidden": facts.visibility is Visibility.HIDDEN,
        **facts.gaps,
    }


def _deletion(facts: Facts) -> dict[str, object]:
    deleted = facts.visibility is Visibility.DELETED
    return {
        "withdrawn": Entry.Withdrawn.BY_SOURCE.value if deleted else "",
        "withdrawal_reason": DELETED_AT_SOURCE if deleted else "",
    }


def _add_derived(by_entry: Mapping[int, Facts]) -> None:
    insert(
        Link,
        ("entry_id", "kind", "relation", "identifier", "key", "line"),
        ((pk, facts.kind, *link) for pk, facts in by_entry.items() for link in facts.links),
    )
    insert(
        Alias,
        ("entry_id", "kind", "key", "forward"),
        ((pk, *alias) for pk, facts in by_entry.items() for alias in facts.aliases),
    )
    add_findings({pk: facts.findings for pk, facts in by_entry.items()})


def add_findings(by_entry: Mapping[int, Sequence[Finding]]) -> None:
    insert(
        EntryFinding,
        ("entry_id", "code", "message", "line", "element"),
        (
            (pk, finding.code.value, finding.message, finding.line, finding.element)
            for pk, findings in by_entry.items()
            for finding in findings
        ),
    )
