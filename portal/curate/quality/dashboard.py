"""What is wrong with each source's records, by kind."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from django.db.models import Count, QuerySet
from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import content_disposition_header

from indexing.batches import batched
from indexing.catalog import quality
from indexing.catalog.models import Entry, Source
from indexing.findings import Code
from indexing.formats.text import without_controls
from portal.curate.quality.kinds import KINDS, Kind, Row
from portal.curate.rights import (
    SignedIn,
    can_publish,
    curator_required,
    entries_of,
    source_for,
    sources_of,
)
from portal.paging import requested_page
from portal.site import absolute
from portal.spreadsheets import csv_lines

PAGE_ROWS = 50

_COLUMNS = ("kind", "identifier", "title", "file", "line", "finding", "likely target", "editor")


class Level(NamedTuple):
    level: int
    meaning: str
    records: int


@curator_required
def overview(request: SignedIn) -> HttpResponse:
    levels = _levels(entries_of(request.user).filter(withdrawn=""))
    rows = [
        {
            "source": each,
            "levels": counted,
            "records": sum(level.records for level in counted),
            "conforming": sum(level.records for level in counted[1:]),
        }
        for each in sources_of(request.user)
        if (counted := levels.get(each.pk))
    ]
    context = {"rows": rows, "meanings": quality.MEANINGS}
    return render(request, "curate/quality/overview.html", context)


@curator_required
def source(request: SignedIn, name: str) -> HttpResponse:
    chosen = source_for(request.user, name)
    entries = _live(chosen)
    counted = ((key, kind.label, kind.records(entries)) for key, kind in KINDS.items())
    context = {
        "source": chosen,
        "records": entries.count(),
        "levels": _levels(entries).get(chosen.pk),
        "kinds": [(key, label, count) for key, label, count in counted if count],
        "grouped": [key for key, kind in KINDS.items() if kind.cause_column],
    }
    return render(request, "curate/quality/source.html", context)


@curator_required
def findings(request: SignedIn, name: str, kind: str) -> HttpResponse:
    chosen, wanted = source_for(request.user, name), _kind(kind)
    selected, cause = wanted.select(_live(chosen)), request.GET.get("cause", "")
    if cause and wanted.cause_column:
        selected = selected.filter(**{wanted.cause_column: without_controls(cause)})
    page = requested_page(request, selected, PAGE_ROWS)
    context = {
        "source": chosen,
        "kind": kind,
        "heading": wanted.label,
        "page": page,
        "has_causes": bool(wanted.cause_column),
    }
    return render(request, "curate/quality/rows.html", context | {"rows": list(wanted.rows(page))})


@curator_required
def causes(request: SignedIn, name: str, kind: str) -> HttpResponse:
    chosen, wanted = source_for(request.user, name), _kind(kind)
    if not wanted.cause_column:
        raise Http404
    page = requested_page(request, wanted.by_cause(_live(chosen)), PAGE_ROWS)
    context = {
        "source": chosen,
        "kind": kind,
        "heading": wanted.label,
        "page": page,
        "causes": wanted.causes(page),
        "are_references": kind == Code.DANGLING,
        "can_publish": can_publish(request.user, chosen),
    }
    return render(request, "curate/quality/causes.html", context)


@curator_required
def level(request: SignedIn, name: str, level: int) -> HttpResponse:
    chosen = source_for(request.user, name)
    if level >= len(quality.MEANINGS):
        raise Http404
    entries = quality.at_level(_live(chosen), level).order_by("identifier")
    page = requested_page(request, entries, PAGE_ROWS)
    context = {
        "source": chosen,
        "heading": f"Records at validation level {level}",
        "lead": quality.MEANINGS[level],
        "page": page,
        "rows": [Row(entry, "") for entry in page],
    }
    return render(request, "curate/quality/rows.html", context)


@curator_required
def spreadsheet(request: SignedIn, name: str) -> HttpResponse:
    chosen = source_for(request.user, name)
    key = request.GET.get("kind")
    kinds = {key: _kind(key)} if key else KINDS
    disposition = content_disposition_header(True, f"{chosen}-{key or 'findings'}.csv")
    return HttpResponse(
        csv_lines(_table(request, chosen, kinds)),
        content_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": disposition},
    )


def _live(source: Source) -> QuerySet[Entry]:
    return source.entries.filter(withdrawn="")


def _kind(key: str) -> Kind:
    if key not in KINDS:
        raise Http404
    return KINDS[key]


def _levels(entries: QuerySet[Entry]) -> dict[int, list[Level]]:
    """By the id of each source that has records."""
    rows = (
        entries.annotate(level=quality.LEVEL).values_list("source", "level").annotate(Count("pk"))
    )
    counts = {(source, level): count for source, level, count in rows}
    return {
        source: [
            Level(level, meaning, counts.get((source, level), 0))
            for level, meaning in enumerate(quality.MEANINGS)
        ]
        for source in {source for source, _ in counts}
    }


def _table(
    request: SignedIn, source: Source, kinds: Mapping[str, Kind]
) -> Iterator[Sequence[object]]:
    yield _COLUMNS
    entries = _live(source)
    for key, kind in kinds.items():
        for rows in batched(kind.rows(kind.select(entries).iterator())):
            shown = Entry.objects.filter(pk__in=[row.entry.pk for row in rows])
            files = dict(shown.values_list("pk", "current__file"))
            for entry, message, line, likely in rows:
                editor = absolute(request, reverse("curate:edit_source", args=[entry.pk]))
                place = (entry.identifier, entry.title, files.get(entry.pk), line)
                yield key, *place, message, likely and likely.identifier, editor
