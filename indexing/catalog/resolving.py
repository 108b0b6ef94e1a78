"""From an identifier, however it is spelled, to the entry that it means."""

from collections.abc import Collection

from django.db.models import OuterRef, QuerySet, Subquery
from django.db.models.functions import Coalesce

from indexing.batches import batched
from indexing.catalog.models import Alias, Entry, Link, is_public
from indexing.catalog.rows import lock
from indexing.names import bare_doi, loose_key

FORMER = (Alias.Kind.EARLIER, Alias.Kind.REDIRECT)


def find(text: str) -> list[Entry]:
    """The citable entries that an identifier, earlier or alternate identifier, or DOI leads to.

    An entry that has the identifier now goes before any that only claims it.
    """
    citable = Entry.objects.citable().order_by("identifier")
    key = loose_key(text)
    keys = {key, loose_key(bare_doi(text))} - {""}
    claims = Alias.objects.filter(key__in=keys)
    attempts = (
        citable.named(text.strip()),
        citable.filter(key__in=keys),
        citable.filter(pk__in=claims.exclude(kind=Alias.Kind.REDIRECT).values("entry")),
        citable.filter(key__in=claims.filter(kind=Alias.Kind.REDIRECT).values("forward")),
        citable.filter(key=key.partition("::")[0]),  # a LIDVID of another version
    )
    found = next(filter(None, map(list, attempts)), [])
    return [entry for entry in found if not entry.withdrawn] or found


def leading_somewhere(keys: Collection[str]) -> set[str]:
    """Those of some loose keys that a reference would find a target for."""
    public = Entry.objects.public()
    former = Alias.objects.filter(is_public("entry__"), key__in=keys, kind__in=FORMER)
    return {
        *public.filter(key__in=keys).values_list("key", flat=True),
        *former.values_list("key", flat=True),
    }


def resolve_links(links: QuerySet[Link]) -> None:
    links.exclude(identifier="").update(target=_target())


def relink(links: QuerySet[Link], followed: Collection[str], pushed: Collection[str]) -> set[int]:
    """Resolve links again. Gives the entries whose values change with a link that moved."""
    affected: set[int] = set()
    columns = ("pk", "relation", "entry_id", "target_id", _target())
    found = links.exclude(identifier="").values_list(*columns)
    rows = [row for row in found.iterator() if row[-1] != row[-2]]
    lock(Link, (row[0] for row in rows))
    for _, relation, entry, before, after in rows:
        if relation in followed:
            affected.add(entry)
        elif relation in pushed:
            affected.update(filter(None, (before, after)))
    for batch in batched((row[0] for row in rows), 2_000):
        resolve_links(Link.objects.filter(pk__in=batch))
    return affected


def _target() -> Coalesce:
    """A link's public target: exactly, else ignoring case, else through an earlier identifier."""
    public = Entry.objects.public().order_by("identifier")
    former = Alias.objects.filter(key=OuterRef(OuterRef("key")))
    choices = (
        public.filter(identity=OuterRef("identifier")),
        public.filter(key=OuterRef("key")),
        public.filter(pk__in=former.filter(kind=Alias.Kind.EARLIER).values("entry")),
        public.filter(key__in=former.filter(kind=Alias.Kind.REDIRECT).values("forward")),
    )
    return Coalesce(*(Subquery(choice.values("pk")[:1]) for choice in choices))
