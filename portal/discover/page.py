"""Everything that the search page shows for an address."""

from dataclasses import replace
from functools import cached_property
from typing import Any

from django.urls import reverse

from indexing.catalog.models import Entry
from indexing.limits import LIMITS
from indexing.search import helping
from indexing.search.interpretation import understand
from indexing.search.query import Query
from indexing.search.searching import Result, Results, Search
from indexing.search.series import Listing, Pager
from portal.discover import hits, home
from portal.discover.address import TIMELINE, Address, encode
from portal.discover.charts import HistogramChart, Timeline, telling_histogram
from portal.discover.chips import chips, ways_out
from portal.discover.hits import Hit
from portal.discover.links import Link
from portal.discover.map_links import MapLinks, places_sought, toggle_url
from portal.discover.sidebar import Sidebar, facet_sizes
from portal.discover.tabs import Tabs, plural, tabs
from portal.discover.understood import Understood
from portal.discover.welcome import welcome
from portal.landing.selection import Selection

SORTS = {
    "relevance": "Best match",
    "title": "Title, A to Z",
    "start": "Earliest data first",
    "-start": "Latest start first",
    "-updated": "Recently updated",
}


class SearchPage:
    def __init__(self, address: Address, *, is_home: bool = False) -> None:
        self.query, self.is_home = address.query, is_home
        pager = Pager(address.query, address.page, address.page_size, by_series=not address.view)
        sizes = (home.FACET_SIZES if is_home else {}) | facet_sizes(address)

        def run(search: Search) -> Results:
            search.questions |= home.questions() if is_home else {}
            return search.results(
                pager.limit, offset=pager.offset, facets=sizes, overview=True, decode=is_home
            )

        self._answer = answer = understand(address.query, address.declined, run)
        self._search, self._listing = answer.search, pager.listing(answer.results)
        if is_home:
            self._listing = Listing(home.newest(answer.results.hits), pages=1)
        self.results = replace(answer.results, hits=self._listing.hits)
        # What was undone for an earlier text must not follow the user about.
        declined = tuple(key for key in address.declined if key in answer.reading.declined)
        self.address = address = replace(address, declined=declined)
        self.understood = Understood(address, answer.reading)
        self.sidebar = Sidebar(address, self.results)

    @property
    def noun(self) -> str:
        kinds = self.query.selected("kind")
        if len(kinds) != 1:
            return "record" if self.results.total == 1 else "records"
        return plural(kinds[0]) if self.results.total != 1 else kinds[0].replace("other", "record")

    @cached_property
    def title(self) -> str:
        return ", ".join(chip.label for chip in self.chips) or self.noun.capitalize()

    @cached_property
    def catalogue_is_empty(self) -> bool:
        return not self.results.total and not Entry.objects.public().exists()

    @cached_property
    def kinds(self) -> Tabs:
        return tabs(self.address, self.results)

    @property
    def tabs(self) -> list[Link]:
        return self.kinds.shown

    @cached_property
    def chips(self) -> list[Link]:
        return chips(self.address, self.results)

    @property
    def clear_url(self) -> str:
        return self.address.searching(Query().selecting("kind", *self.query.selected("kind")))

    @property
    def sorts(self) -> dict[str, str]:
        return SORTS if self.query.sort in SORTS else SORTS | {self.query.sort: self.query.sort}

    @property
    def views(self) -> list[Link]:
        return [
            Link(label, self.address.but(view=view, page=1), current=view == self.address.view)
            for view, label in (("", "List"), (TIMELINE, "Timeline"))
        ]

    @cached_property
    def selection(self) -> Selection:
        """The time and box that follow the visitor to a hit's page and to the basket."""
        return Selection.of_search(self._search.query)

    @cached_property
    def hits(self) -> list[hits.Hit]:
        return hits.listed(
            self._listing, self.address, self._answer.reading.sought, self._search.now
        )

    @cached_property
    def near(self) -> list[tuple[Hit, list[str]]]:
        """Partial matches, each with the words that it lacks."""
        if self.address.page > 1 or not (matches := self._answer.near()):
            return []
        results = [Result(match.entry, match.card) for match in matches]
        shown = hits.hits(results, self._answer.reading.sought, self._search.now)
        return [(hit, match.missing) for hit, match in zip(shown, matches, strict=True)]

    @cached_property
    def timeline(self) -> Timeline:
        query, cards = self._search.query, [hit.card for hit in self.results.hits]
        return Timeline(cards, self._search.now, query.first, query.last)

    @cached_property
    def histogram(self) -> HistogramChart | None:
        results = self.results
        return telling_histogram(results.histogram, results.years, self._search.query)

    @property
    def map_url(self) -> str:
        """Opens the map, or closes it."""
        return toggle_url(self.address, places_sought(self._search.query))

    @cached_property
    def map(self) -> dict[str, Any]:
        density, stations = self._search.whereabouts()
        links = MapLinks(self.address, places_sought(self._search.query), stations)
        return {
            "views": links.views,
            "links": links,
            "density": density,
            "footprints": [(c.title, c.footprints) for _, c in self.results.hits if c.footprints],
        }

    @cached_property
    def paging(self) -> dict[str, Any]:
        page, size = self.address.page, self.address.page_size
        pages = self._listing.pages
        reachable = min(pages, LIMITS.page_depth // size)
        return {
            "page": page,
            "pages": pages,
            "previous": page > 1 and self.address.but(page=max(min(page - 1, reachable), 1)),
            "next": page < reachable and self.address.but(page=page + 1),
        }

    @property
    def takeaways(self) -> list[Link]:
        search = self._for_programs
        files = (
            ("CSV for a spreadsheet", "csv"),
            ("JSON", "json"),
            ("BibTeX", "bib"),
            ("Original records (zip)", "zip"),
        )
        return [
            *(
                Link(label, f"{reverse('discover:export', args=[s])}?{search}")
                for label, s in files
            ),
            Link("This search in the API", f"{reverse('api:search')}?{search}"),
        ]

    @cached_property
    def feed_url(self) -> str:
        return f"{reverse('discover:feed')}?{self._for_programs}"

    @property
    def _for_programs(self) -> str:
        return encode(self.address.search_params) + ("&interpret=true" if self.query.text else "")

    @cached_property
    def respelled(self) -> Link | None:
        found = helping.respelled(self.query) if not self._answer.reading.steps else None
        return found and Link(found[0].text, self.address.searching(found[0]), found[1])

    @cached_property
    def ways_out(self) -> list[Link]:
        return ways_out(self.address, self._answer)

    @property
    def headline(self) -> str:
        return welcome().headline

    @property
    def examples(self) -> list[Link]:
        return home.examples(self.results)

    @property
    def ways_in(self) -> dict[str, list[Link]]:
        return home.ways_in(self.results)
