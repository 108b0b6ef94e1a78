"""Made-up platforms, and what becomes of them."""

from datetime import UTC, datetime

from indexing.platforms import Identification, key_of_mention
from indexing.record import Detail, Footprint, Kind, Record, Reference, Relation, Span


def platform(path, title, *others, at=None, span=(), group=None, host=None, **fields):
    """`path` is an authority and what follows "Observatory". `at` is latitude and longitude."""
    days = [day and datetime.fromisoformat(day).replace(tzinfo=UTC) for day in span]
    return Record(
        id=identifier(path),
        standard="spase",
        kind=Kind.PLATFORM,
        title=title,
        authority=path.partition("/")[0],
        alternate_names=list(others),
        footprints=[Footprint(at[1], at[0], at[1], at[0])] if at else [],
        spans=[Span(*days)] if days else [],
        references=[Reference(Relation.GROUP, identifier(group))] if group else [],
        details=[Detail("Host type", host)] if host else [],
        **fields,
    )


def identifier(path):
    return "spase://{}/Observatory/{}".format(*path.split("/", 1))


def mention(name, *long):
    return key_of_mention(Reference(Relation.PLATFORM, name=name, aliases=list(long)))


def identify(*things, table=None, rulings=None, missing=None):
    """Of records and mentions."""
    records = [each for each in things if isinstance(each, Record)]
    groups = {r.id: [group.target for group in r.related(Relation.GROUP)] for r in records}
    mentions = [each for each in things if isinstance(each, str)]
    return Identification(records, groups, mentions, table, rulings, missing)


def named(found, thing):
    return found.named[getattr(thing, "id", thing)]


def are_one(one, other, *more, **options):
    found = identify(one, other, *more, **options)
    return named(found, one) == named(found, other)
