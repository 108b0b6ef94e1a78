"""The life of a draft: written, submitted, and then published or returned."""

from collections.abc import Mapping
from datetime import date

from django.contrib.auth.models import User
from django.utils import timezone

from indexing.catalog import changes
from indexing.catalog.changes import Overtaken
from indexing.catalog.entries import Cause
from indexing.catalog.locks import writing
from indexing.catalog.models import Entry, Source
from indexing.catalog.packing import compress, pack
from indexing.findings import Code, Refusal
from indexing.formats.editing.merging import Merged, merge
from indexing.formats.editing.writers import lacking
from indexing.formats.reader import Reading
from indexing.names import identity
from portal.curate.dois.giving import give
from portal.curate.models.drafts import Draft, DraftQuerySet
from portal.curate.rights import sources_of

State = Draft.State


def drafts_of(user: User) -> DraftQuerySet:
    """The curators of a source share its drafts."""
    return Draft.objects.filter(source__in=sources_of(user))


def rivals_of(draft: Draft) -> DraftQuerySet:
    """The other open drafts of the same record."""
    same = Draft.objects.open().filter(source=draft.source_id, identifier=draft.identifier)
    return same.exclude(pk=draft.pk).select_related("author")


def begin(user: User, entry: Entry) -> Draft:
    """An unsaved draft that holds what the entry shows now."""
    base = entry.current
    return Draft(
        source=entry.source,
        entry=entry,
        base=base,
        author=user,
        identifier=entry.identifier,
        title=entry.title,
        standard=entry.standard,
        file=base.file,
        packed_content=base.packed_content,
        packed_companions=base.packed_companions,
    )


def submit_document(
    user: User,
    source: Source,
    name: str,
    content: bytes,
    companions: Mapping[str, bytes] | None = None,
    comment: str = "",
    embargo: date | None = None,
) -> Draft:
    """Submit a document of one record, new or of this source, or raise a Refusal.

    It takes the place of the same user's earlier submission of that record.
    """
    if not sources_of(user).filter(pk=source.pk).exists():
        raise Refusal(f"you do not curate the source “{source}”", code=Code.OTHER_SOURCE)
    identifier = changes.read_single(name, content, dict(companions or {})).record.id
    with writing():
        entry = Entry.objects.named(identifier).filter(source=source).first()
        earlier = Draft.objects.submitted().filter(
            source=source, author=user, identifier=identifier
        )
        draft = earlier.first() or Draft(source=source, author=user)
        draft.entry, draft.base = entry, entry.current if entry else None
        draft.file, draft.comment, draft.embargo = name, comment, embargo
        draft.packed_companions = pack(dict(companions)) if companions else b""
        draft.packed_content, draft.lacks = compress(content), ""  # its gaps are not ours
        save(draft, user, content, State.SUBMITTED)
    return draft


def read(draft: Draft, content: bytes) -> Reading:
    """The record that the draft would hold, or a Refusal."""
    reading = changes.read_single(draft.file, content, draft.companions)
    if draft.entry is None:
        changes.refuse_if_taken(reading.record.id)
    elif identity(reading.record.id) != draft.entry.identity:
        raise Refusal(f"the identifier must stay {draft.entry}", code=Code.NO_IDENTIFIER)
    return reading


def gaps(draft: Draft, standard: str, content: bytes) -> list[str]:
    """The required fields that were left empty here. Those that a document came without pass."""
    found = lacking(standard, content)
    if found and draft.packed_content:
        old = {*lacking(draft.standard or standard, draft.content)} - {*draft.lacking}
        old.update(lacking(draft.base.record.standard, draft.base.content) if draft.base else ())
        return [label for label in found if label not in old]
    return found


def save(draft: Draft, user: User, content: bytes, state: State = State.DRAFT) -> None:
    """Raises Overtaken if the stored draft has changed since this one was loaded."""
    record = read(draft, content).record
    draft.lacks = "\n".join(gaps(draft, record.standard, content))
    draft.identifier, draft.title, draft.standard = record.id, record.title, record.standard
    draft.author, draft.packed_content = user, compress(content)
    _advance(draft, state)


def combine(draft: Draft, start: bytes, mine: bytes, theirs: bytes) -> Merged:
    """Both people's changes, or mine alone if together they make no record."""
    merged = merge(start, mine, theirs)
    try:
        read(draft, merged.content)
    except Refusal:
        return Merged(mine, overruled=True)
    return merged


def catch_up(draft: Draft) -> bool:
    """Make the draft's changes to what its record shows now. Tells if they undid another's."""
    if draft.entry is None or draft.base is None or not draft.is_overtaken:
        return False
    merged = combine(draft, draft.base.content, draft.content, draft.entry.current.content)
    draft.base = draft.entry.current
    save(draft, draft.author, merged.content, State(draft.state))
    return merged.overruled


def discard(draft: Draft) -> None:
    _advance(draft, State.DISCARDED)


def submit(draft: Draft, comment: str) -> None:
    draft.comment = comment
    _advance(draft, State.SUBMITTED)


def send_back(draft: Draft, manager: User, reply: str) -> None:
    if not reply:
        raise Refusal("say what should be changed")
    draft.reviewer, draft.reply = manager.get_username(), reply
    _advance(draft, State.RETURNED)


def publish(draft: Draft, manager: User) -> Entry:
    """Raises Overtaken if the draft or its record has changed. The caller then indexes."""
    if not draft.is_open:
        raise Overtaken
    if draft.lacking:
        raise Refusal(f"it is incomplete; fill in {', '.join(draft.lacking)}", code=Code.MISSING)
    author, reviewer = draft.author.get_username(), manager.get_username()
    approval = f"Published by {reviewer}." if reviewer != author else ""
    reason = "\n".join(filter(None, (draft.comment, approval)))
    embargo = draft.embargo if draft.embargo and draft.embargo > timezone.localdate() else None
    with writing():
        entry = apply(draft, Cause(author, reason, embargo=embargo))
        draft.entry, draft.reviewer, draft.reply = entry, reviewer, ""
        _advance(draft, State.PUBLISHED)
    return entry


def apply(draft: Draft, cause: Cause) -> Entry:
    """Put the draft's document into the catalogue, with its DOI."""
    with writing():
        entry = _stored(draft, cause)
        if draft.doi:
            give(draft.doi, entry)
    return entry


def _stored(draft: Draft, cause: Cause) -> Entry:
    if draft.entry is None or draft.base_id is None:
        return changes.create(draft.source, draft.file, draft.content, cause, draft.companions)
    if draft.entry.source_id != draft.source_id:
        raise Refusal(f"{draft.entry} has moved to another source", code=Code.OTHER_SOURCE)
    return changes.edit(
        draft.entry.pk, draft.content, cause, based_on=draft.base_id, companions=draft.companions
    )


def _advance(draft: Draft, state: State) -> None:
    with writing():
        stored = Draft.objects.exclude(state=State.PUBLISHED)
        if draft.pk and not stored.filter(pk=draft.pk, serial=draft.serial).exists():
            raise Overtaken
        draft.state = state
        draft.serial += 1
        draft.save()
