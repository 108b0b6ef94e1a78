"""The active filters of the search page, and the ways out of a search that finds nothing."""

from dataclasses import replace

from django.utils.text import Truncator

from indexing.search.facets import FACETS, cadence
from indexing.search.interpretation import Answer, StepKind
from indexing.search.interpretation.dates import describe
from indexing.search.searching import Results
from indexing.search.stations import parse_position
from portal.discover.address import Address
from portal.discover.links import Link
from portal.maps.drawing import in_words

_FILTER_NAMES = {
    "q": "the words",
    "time": "the time range",
    "bbox": "the box",
    "cadence_max": "the limit on cadence",
    "series": "the limit to one series",
    "station": "the limit to one station",
}


def chips(address: Address, results: Results) -> list[Link]:
    """Each active filter, with the address that drops it."""
    query, searching = address.query, address.searching
    typed = (
        ("q", "Words", query.text),
        ("time", "Time", describe(query.start, query.end)),
        ("bbox", "Place" if query.bbox[:1].isalpha() else "Box", query.bbox),
        ("cadence_max", "Cadence", cadence.limit_label(query.cadence_max)),
        ("series", "Series", query.series and _like(results)),
        ("station", "Station", query.station and _station(query.station, results)),
    )
    return [
        Link(text, searching(query.without(name)), about=about)
        for name, about, text in typed
        if text
    ] + [
        Link(value.label, searching(query.toggling(name, value.value)), about=FACETS[name].label)
        for name, values in results.facets.items()
        for value in values
        if value.selected and name != "kind"
    ]


def ways_out(address: Address, answer: Answer) -> list[Link]:
    """Each single filter whose dropping finds something."""
    totals = answer.search.totals_without_each_filter()
    text = address.query.text
    for step in answer.reading.of_kind(StepKind.DATE):
        text = " ".join(text.replace(step.words, "").split())
    # A date among the words counts as the time filter here, so each can go without the other.
    query = replace(answer.search.query, text=text)
    return [
        Link(_dropping(name), address.searching(query.without(name)), total)
        for name, total in sorted(totals.items(), key=lambda item: (item[0] == "q", item[1]))
        if total
    ]


def _like(results: Results) -> str:
    return f"like “{Truncator(results.hits[0].card.title).chars(50)}”" if results.hits else "one"


def _station(position: str, results: Results) -> str:
    """With the platform's name, if the hits that name just one agree on it."""
    where = in_words([parse_position(position).footprint])
    names = {card.platforms[0] for _, card in results.hits if len(card.platforms) == 1}
    return f"{names.pop()} ({where})" if len(names) == 1 else where


def _dropping(name: str) -> str:
    if name == "kind":
        return "Look among all kinds of record"
    return f"Drop {_FILTER_NAMES.get(name) or f'the filter “{FACETS[name].label}”'}"
