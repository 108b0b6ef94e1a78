"""Everything that the basket's page shows."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from django.http import HttpRequest
from msgspec import structs

from indexing.record import Record, Span
from indexing.search.card import Card
from indexing.search.facets import FACETS
from indexing.spans import extent
from indexing.times import Period, describe_duration
from portal.basket.contents import Basket
from portal.basket.overlap import overlap
from portal.basket.script import loaded_by
from portal.discover.charts import Bar, Timeline
from portal.export import facts
from portal.export.styles import STYLES
from portal.landing.selection import Subset, tonight
from portal.maps.drawing import in_words
from portal.subjects import subject_of
from portal.templatetags.orrery import coverage

_MOST_NAMED = 4


class Column(NamedTuple):
    identifier: str  # as the basket has it
    card: Card
    facts: dict[str, str]
    loading: str  # what the script does, or why it leaves the dataset out
    is_loaded: bool


class Row(NamedTuple):
    label: str
    spans: list[Span]
    bars: list[Bar]
    style: str


@dataclass
class BasketPage:
    request: HttpRequest
    basket: Basket

    @cached_property
    def columns(self) -> list[Column]:
        columns = []
        for identifier, described in self.basket.found.items():
            card = Card.of(described.context, described.entry.changed)
            snippets, reason = loaded_by(described, self.basket.selection)
            loading = reason or _few([snippet.title for snippet in snippets])
            columns.append(
                Column(identifier, card, _facts(described.record, card), loading, not reason)
            )
        return columns

    @property
    def comparison(self) -> dict[str, list[str]]:
        """A row for each fact that any of the datasets has."""
        labels = self.columns[0].facts if self.columns else {}
        rows = {label: [column.facts[label] for column in self.columns] for label in labels}
        return {label: cells for label, cells in rows.items() if any(cells)}

    @cached_property
    def dated(self) -> list[Card]:
        return [column.card for column in self.columns if column.card.spans]

    @cached_property
    def overlap(self) -> list[Span]:
        return overlap([card.spans for card in self.dated], tonight())

    @property
    def overlap_url(self) -> str:
        """This basket, for the time from the first to the last that all cover."""
        if not ((whole := extent(self.overlap)) and whole.start):
            return ""
        typed = Subset(Period(whole.start, whole.end or whole.start)).fields
        end = "" if whole.ongoing else typed["end"]
        selection = replace(self.basket.selection, start=typed["start"], end=end)
        return replace(self.basket, selection=selection).url

    @cached_property
    def timeline(self) -> dict[str, object]:
        """The overlap and the chosen time are drawn like datasets, so that they share the axis."""
        chosen = self.basket.selection.span
        extras = {
            "together": ("All together", self.overlap if len(self.dated) > 1 else []),
            "chosen": ("Your time", [chosen] if chosen else []),
        }
        styled = [("", card) for card in self.dated] + [
            (style, structs.replace(self.dated[0], title=label, spans=spans))
            for style, (label, spans) in extras.items()
            if spans
        ]
        # Without platforms they form one group, in this order.
        chart = Timeline([structs.replace(card, platforms=[]) for _, card in styled], tonight())
        ((_, tracks),) = chart.groups
        rows = [
            Row(card.title, card.spans, track.bars, style)
            for (style, card), track in zip(styled, tracks, strict=True)
        ]
        bands = [bar for row in rows if row.style == "together" for bar in row.bars]
        return {"ticks": chart.ticks, "rows": rows, "bands": bands}

    @property
    def bibliographies(self) -> dict[str, list[str]]:
        subjects = [subject_of(self.request, each) for each in self.basket.found.values()]
        return {
            style.label: sorted(map(style.cite, subjects), key=str.casefold)
            for style in STYLES.values()
        }


def _facts(record: Record, card: Card) -> dict[str, str]:
    def labels(facet: str, values: list[str]) -> str:
        return _few([FACETS[facet].label_of(value) for value in values])

    return {
        "Platform": _few(card.platforms),
        "Measurement": labels("measurement_type", record.measurement_types),
        "Time": coverage(record.spans),
        "Cadence": describe_duration(record.cadence) if record.cadence else "",
        "Region": labels("region", record.regions),
        "Place": in_words(record.footprints) if record.footprints else "",
        "Variables": _few([variable.name for variable in record.variables]),
        "Formats": _few(record.formats),
        "Access": labels("access", card.protocols),
        "Provider": card.provider,
        "Licence": _few([each.name or facts.licence_text(each) for each in facts.licences(record)]),
        "DOI": record.doi,
    }


def _few(names: list[str]) -> str:
    more = len(names) - _MOST_NAMED
    return "; ".join(names[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")
