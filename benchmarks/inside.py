"""The steps that need a catalogue open in their own process: `python -m benchmarks.inside STEP`."""

# ruff: noqa: E402
import json
import os
import random
import sqlite3
import sys
from contextlib import closing
from pathlib import Path

import django

os.environ["DJANGO_SETTINGS_MODULE"] = "portal.settings"
django.setup()

from django.db import connection
from django.db.models.functions import Length
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from benchmarks.mix import MIX_FACETS, WORD_FACETS
from indexing.batches import batched
from indexing.catalog.context import Context, contexts
from indexing.catalog.models import Entry
from indexing.search import placing
from indexing.search.facets import FACETS
from indexing.spans import extent
from portal.site import record_path

_LISTS = [name for name in dict.fromkeys(MIX_FACETS + WORD_FACETS) if name != "kind"]
_EDGES = ("west", "south", "east", "north")
_TEXTS = ("title", "description", "variables")


def flatten(target: Path) -> None:
    """The catalogue as one table for Datasette, with its facets as JSON lists."""
    columns = ["id", "kind", *_TEXTS, *_LISTS, "start", "stop", *(f"{e} real" for e in _EDGES)]
    with closing(sqlite3.connect(target)) as flat, flat:
        flat.execute(f"create table records ({', '.join(columns)})")
        for entries in batched(Entry.objects.public().with_record().iterator()):
            rows = map(_row, contexts({entry.pk: entry.record for entry in entries}).values())
            flat.executemany(f"insert into records values ({','.join('?' * len(columns))})", rows)
        flat.executescript(f"""
            create index by_kind on records (kind);
            create virtual table records_fts using fts5({", ".join(_TEXTS)}, content="records");
            insert into records_fts (records_fts) values ('rebuild');
            analyze;
        """)


def _row(context: Context) -> list[object]:
    record = context.record
    variables = " ".join(f"{variable.name} {variable.description}" for variable in record.variables)
    lists = []
    for facet in map(FACETS.__getitem__, _LISTS):
        values = (v if isinstance(v, str) else v.value for v in facet.values(context))
        lists.append(
            json.dumps(sorted({step for value in values for step in facet.lineage(value)}))
        )
    span, place = extent(record.spans), placing.fields(record.footprints)
    times = (span.start, span.end_at(timezone.now())) if span else (None, None)
    return [
        *(record.id, record.kind.value, record.title, record.description, variables, *lists),
        *(moment and moment.date().isoformat() for moment in times),
        *map(place.get, _EDGES),
    ]


def landing_pages(target: Path) -> None:
    """Some pages' paths with their numbers of SQL queries: 200 at random, and the largest."""
    identifiers = Entry.objects.public().values_list("identifier", flat=True)
    count = identifiers.count()
    chosen = list(identifiers.filter(pk__in=random.Random(1).sample(range(1, count + 1), 200)))
    if count < 50_000:
        chosen += identifiers.order_by(Length("current__packed_record").desc())[:3]
    queries = {}
    for path in map(record_path, chosen):
        with CaptureQueriesContext(connection) as captured:
            Client(HTTP_HOST="localhost").get(path)
        queries[path] = len(captured)
    target.write_text(json.dumps(queries))


if __name__ == "__main__":
    {"flatten": flatten, "landing_pages": landing_pages}[sys.argv[1]](Path(sys.argv[2]))
