"""Words that are easily lost or confused when text is cut into tokens, and the operators."""

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from indexing.search.clauses import Request
from indexing.search.engines import engine
from indexing.search.matching import in_background
from indexing.search.query import Query
from indexing.search.searching import Search
from indexing.search.syntax import parse
from indexing.search.text import tokens
from portal.discover.highlighting import Highlighter
from tests.documents import instrument, mmd, observatory, spase

# What is typed, every title that it finds, and titles that it must not find.
CASES = [
    ("polarization", ["Polarisation of quasars", "Polarized light"], ["Polar night"]),
    ('"polarizations"', ["Polarisation of quasars"], []),
    ("organic", ["Organic carbon"], ["Organ pipes"]),
    ("universe", ["Early universe"], ["University mast"]),
    ("melt", ["Melt ponds", "Melting snow"], []),
    ('"melt"', ["Melt ponds"], []),
    ("ionosphere", ["Ionospheric drift"], []),
    ("spectrum", ["Dust spectra"], []),
    ("AIRS", ["AIRS radiances"], ["Air pressure"]),
    ("Mars", ["Mars dunes"], ["Mar Menor"]),
    ("He++", ["He++ flux", "He²⁺ speed", "He+2 ratio"], ["He+ flux"]),
    ("He flux", ["He++ flux", "He+ flux"], []),
    ("o+", ["H+/O+ outflow"], ["O'Brien glacier", "O2+ layer", "O6+ abundance"]),
    ("O-", ["Counts of O- in the tail", "O⁻ density"], ["O-ring wear", "O- and X-mode echoes"]),
    ("NO3-", ["NO₃⁻ in snow", "Aerosol (NO3-)"], ["NO3 radical"]),
    ("pollution", ["Pollutant loads", "Polluted rivers"], []),
    ('"5 km"', ["Winds, 5km", "Rain at 5.0 km"], ["Soil at 2.5 km", "Schnee, 0,5 km"]),
    ("2.5", ["Soil at 2.5 km"], ["Cast 2, 5 bottles"]),
    ('"1500 m"', ["Mooring at 1,500 m"], []),
    ('"500 m"', ["Mooring at 500 m"], []),
    ("MCD43A4 006", ["MCD43A4.006"], []),
    ("H-alpha", ["Hα patrol", "Halpha filter", "H alpha flares"], []),
    ("Hα", ["Hα patrol", "Halpha filter", "H alpha flares"], []),
    ("delta-18O", ["Coral δ18O"], []),
    ('"10 um"', ["Glow at 10 µm"], []),
    ("Gewässer", ["Gewässer", "Gewaesser"], []),
    ("Gewaesser", ["Gewässer", "Gewaesser"], []),
    ("Ny-Aalesund Bjoernoeya", ["From Ny-Ålesund to Bjørnøya"], []),
    ("海冰", ["南极海冰范围"], ["冰海"]),
    ("น้ำฝน", ["ปริมาณน้ำฝนรายวัน"], []),
    ("해빙", ["북극 해빙의 면적"], []),
    ("वर्षा", ["दैनिक वर्षा"], ["एक वर्ष"]),
    ("firn NOT radar", ["Firn cores", "Firn lidar"], ["Firn radar"]),
    ("firn -(radar OR lidar)", ["Firn cores"], []),
    ("(firn AND radar) OR (organ pipes", ["Firn radar", "Organ pipes"], []),
    ("NOT", ["Seeing at the NOT"], []),
    ("firn - radar", ["Firn radar"], []),
    ("firn) cores", ["Firn cores"], []),
    ("Fe(II) OR organ", ["Dissolved Fe(II)", "Organ pipes"], []),
]


def titles(typed):
    return {hit.card.title for hit in Search(Query(typed)).results(50).hits}


def test_each_search_finds_its_titles_and_no_near_miss(on_each_engine):
    every = sorted({title for _, found, missed in CASES for title in (*found, *missed)})
    on_each_engine.add(*(mmd("r" + "x" * n, title) for n, title in enumerate(every)))
    assert {typed: titles(typed) for typed, _, _ in CASES} == {t: set(f) for t, f, _ in CASES}


@pytest.mark.parametrize(
    "pair",
    "city:cities movie:movies avalanche:avalanches beach:beaches flux:fluxes mass:masses gas:gases "
    "volcano:volcanoes floe:floes size:sizes nebula:nebulae index:indices shelf:shelves "
    "analysis:analyses meter:metres".split(),
)
def test_plural_is_the_same_token(pair):
    singular, plural = pair.split(":")
    assert tokens(singular) == tokens(plural)


def test_typed_form_ranks_above_a_related_one_however_rare(on_each_engine):
    on_each_engine.add(
        *(mmd(f"ground{n}", "Ground survey") for n in range(3)),
        mmd("grounding", "Grounding line"),
        *(mmd(f"other{n}", "Other survey") for n in range(20)),
    )
    assert on_each_engine.found("q=ground")[3:] == ["grounding"]


@pytest.mark.parametrize(
    ("typed", "text", "marked"),
    [
        ("O+", "O+ over O'Brien", "[O+] over O&#x27;Brien"),
        ("He", "He++ <b>", "[He++] &lt;b&gt;"),
        ('"5 km"', "2.5 km or 5 km", "2.5 km or [5] [km]"),
        ("H-alpha", "Hα and H", "[Hα] and H"),
        ("Gewaesser", "Die Gewässer", "Die [Gewässer]"),
        ("海冰", "冰北极海冰", "冰北极[海冰]"),
        ("वर्षा", "दैनिक वर्षा", "दैनिक [वर्षा]"),
        ("melt NOT polar", "Polar melting", "Polar [melting]"),
        ("AIRS", "AIRS air", "[AIRS] air"),
        (
            '"sea ice"',
            "sea – ice, sea salt ice,  sea ice",
            "[sea] – [ice], sea salt ice,  [sea] [ice]",
        ),
    ],
)
def test_what_matched_is_marked(typed, text, marked):
    assert Highlighter(typed).marked(text) == marked.replace("[", "<mark>").replace("]", "</mark>")


def test_snippet_starts_near_a_match_deep_in_the_text():
    text = "O'Brien wrote this. " * 100 + "Then O+ flowed out."
    highlighter = Highlighter("O+")
    assert "<mark>O+</mark>" in highlighter.snippet(text, highlighter.unexplained(""))


_FRAGMENTS = [*'ab1 "()-*+.,:/_\0αäı海्²⁺', " OR ", " NOT ", " AND ", "He", "PT1M", "ing", "AIRS"]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], deadline=None)
@given(
    st.lists(st.sampled_from(_FRAGMENTS) | st.characters(exclude_categories=["Cs"])).map("".join)
)
@example("(" * 1_000)
@example("-(a OR " * 140)
@example(" ".join(f"word{chr(97 + n % 26)}{chr(97 + n // 26)}" for n in range(140)))
def test_no_text_is_an_error_for_an_engine_or_the_highlighter(on_each_engine, typed):
    if not engine().live():
        on_each_engine.add(mmd("a"))
    assert Search(Query(typed)).results(1).total in (0, 1)
    assert Highlighter(typed).marked(typed).count("<") % 2 == 0


def test_numbers_in_titles_sort_by_value(on_each_engine):
    ordered = ["Grid 0.25", "Grid 0.5", "Leg 1", "leg 02", "Leg 9b", "Leg 10", "Leg 100", "Legs"]
    on_each_engine.add(*(mmd(f"r{n}", title) for n, title in enumerate(reversed(ordered))))
    assert [hit["title"] for hit in on_each_engine.search("sort=title")["results"]] == ordered


def test_background_follows_its_source_and_stays_out_of_a_literal_search(on_each_engine):
    def described(word):
        (atom,) = parse(word).atoms
        return engine().search([Request(in_background(atom), limit=0)])[0].total

    on_each_engine.add(
        spase("spase://X/D", InstrumentID="spase://X/I"),
        instrument("spase://X/I", "spase://X/O"),
        observatory("spase://X/O", Description="A hut on Svalbard."),
    )
    assert described("svalbard") == 1
    assert on_each_engine.found("kind=dataset&q=svalbard") == []
    assert on_each_engine.found("kind=dataset&q=-svalbard") == ["spase://X/D"]
    on_each_engine.add(observatory("spase://X/O", Description="A hut in Greenland."))
    assert (described("svalbard"), described("greenland")) == (0, 1)


def test_sort_by_identifier_pages_through_both_ways(on_each_engine, client):
    ordered = ["B", "a", "a-1", "a-10", "a-2", "é"]
    on_each_engine.add(*map(mmd, reversed(ordered)))
    for sort, expected in (("id", ordered), ("-id", ordered[::-1])):
        first = on_each_engine.search({"sort": sort, "limit": 4})
        hits = first["results"] + client.get(first["next"]).json()["results"]
        assert [hit["id"] for hit in hits] == expected


def test_api_says_how_many_lack_what_a_filter_needs(catalogue):
    catalogue.add(
        mmd("mapped", "Moss plots", box=(0, 0, 1, 1)),
        mmd("unmapped", "Moss herbarium"),
        mmd("other", "Fern herbarium"),
    )
    assert catalogue.search("q=moss")["left_out"] == {}
    assert catalogue.search("q=moss&bbox=0,0,2,2")["left_out"] == {"bbox": 1}
    assert catalogue.search("q=moss&start=2000")["left_out"] == {"time": 2}
