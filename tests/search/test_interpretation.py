"""What `interpret=true` makes of a text, on a small catalogue and on both engines."""

import pytest
from django.test import Client
from hypothesis import given, settings
from hypothesis import strategies as st

from indexing.search.engines import engine
from indexing.search.interpretation.synonyms import Thesaurus
from indexing.search.query import parse_box
from indexing.site_tables import known_events, known_places
from indexing.times import parse_period
from indexing.vocab.gazetteer import load_events, load_places
from indexing.vocab.vocabulary import table
from tests.documents import mmd, observatory, spase
from tests.fixtures import ENGINES

WORLD = (-180, -90, 180, 90)
RECORDS = [
    mmd("ozone-old", "Total ozone", spans=[("1980", "1990")]),
    mmd("ozone-new", "Total ozone", spans=[("2000", "2010")]),
    mmd("report", "Ozone assessment of 1985", spans=[("2015", "2016")]),
    mmd("census", "Walrus census 2010"),
    mmd("ice-local", "Sea ice", box=(15, 78, 16, 79)),
    mmd("ice-global", "Sea ice", box=WORLD),
    mmd("ice-named", "Sea ice of Svalbard"),
    mmd("ice-south", "Sea ice", box=(0, -70, 10, -60)),
    mmd("rain-2005", "Precipitation", spans=[("2005-08-01", "2005-09-30")]),
    mmd("rain-named", "Precipitation model of Hurricane Katrina"),
    mmd("rain-2009", "Precipitation", spans=[("2009", "2010")]),
    mmd("aurora", "Aurora camera"),
    mmd("lights", "Northern lights camera"),
    mmd("warm", "Sea surface temperature"),
    mmd("telescope", "Solid state telescope"),
    mmd("stereo-a", "STEREO A coronagraph"),
    mmd("stereo-b", "STEREO B coronagraph"),
    mmd("xrt", "Hinode XRT"),
    mmd("misspelt", "Precipitaton gauge"),
    spase("spase://X/Dust", title="Dust storms", ObservedRegion="Mars"),
    spase("spase://X/Kernels", title="Mars 2020 kernels"),
    observatory("spase://X/Craft", "Venus Climate Probe"),
    spase(
        "spase://X/Sensor",
        "Instrument",
        "Sensor",
        {"Description": "A bolometer."},
        ObservatoryID="spase://X/Craft",
    ),
    spase("spase://X/Heat", title="Heat", InstrumentID="spase://X/Sensor"),
    mmd("bolometer", "Bolometer"),
    spase("spase://X/Rate", title="Rate"),
]


@pytest.fixture(scope="module", params=ENGINES)
def small(request, new_catalogue, django_db_blocker):
    catalogue = new_catalogue(request.param)
    with django_db_blocker.unblock(), catalogue.active():
        catalogue.add(*RECORDS)
    return catalogue


@pytest.fixture
def ask(small, use):
    with use(small):
        yield lambda q, **more: small.search({"q": q, "kind": "dataset", "interpret": True} | more)


def ids(answer, part="results"):
    return [hit["id"] for hit in answer[part]]


def steps(answer):
    return [(step["kind"], step["words"]) for step in answer["understood"]]


def test_the_api_is_literal_unless_asked(ask):
    answer = ask("total ozone 1985", interpret=False)
    assert answer["total"] == 0
    assert not {"understood", "near"} & set(answer)


def test_a_date_filters_by_time_until_it_is_undone(ask):
    answer = ask("ozone 1985")
    assert (ids(answer), steps(answer)) == (["ozone-old"], [("date", "1985")])
    undone = ask("ozone 1985", literal=answer["understood"][0]["key"])
    assert (ids(undone), steps(undone)) == (["report"], [])


def test_a_given_range_or_box_goes_before_the_text(ask):
    answer = ask("total ozone 1985", start="2005", end="2005")
    assert ids(answer) == ["ozone-new"]
    assert [s["overruled"] for s in answer["understood"] if s["kind"] == "date"] == [True]
    assert set(ids(ask("ice Svalbard", bbox="0,-70,5,-65"))) == {"ice-south", "ice-global"}


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("Ozone assessment of 1985", "report"),
        ("Mars 2020 kernels", "spase://X/Kernels"),
        ("kernels Mars 2020", "spase://X/Kernels"),
        ("walrus 2010", "census"),
        ("Venus Climate Probe heat", "spase://X/Heat"),
    ],
)
def test_a_title_or_a_name_is_not_taken_apart(ask, text, found):
    answer = ask(text)
    assert ids(answer) == [found]
    assert not {"date", "place"} & {kind for kind, _ in steps(answer)}


def test_a_place_finds_what_names_it_then_what_is_there_then_what_is_global(ask):
    assert ids(ask("sea ice Svalbard")) == ["ice-named", "ice-local", "ice-global"]


def test_a_planet_is_a_region(ask):
    assert ids(ask("Martian dust")) == ["spase://X/Dust"]


def test_the_place_field_takes_the_same_names(ask):
    assert set(ids(ask("", bbox="spitsbergen"))) == {"ice-local", "ice-global"}
    assert ids(ask("", bbox="Mars")) == ["spase://X/Dust"]


def test_an_event_finds_what_names_it_or_covers_its_days(ask):
    assert ids(ask("Hurricane Katrina rainfall")) == ["rain-named", "rain-2005"]


@pytest.mark.parametrize("text", ["the storms of October 2003", "October 2003 geomagnetic storm"])
def test_a_storm_is_also_known_by_its_month(ask, text):
    answer = ask(text)
    assert "event" in dict(steps(answer))
    assert "ozone-new" in ids(answer)


def test_filler_goes_but_a_letter_of_a_name_stays(ask):
    answer = ask("Where can I find a coronagraph on STEREO A?")
    assert ids(answer)[0] == "stereo-a"
    assert ("filler", "Where can I find a") in steps(answer)
    assert "filler" not in dict(steps(ask("stereo a coronagraph")))


def test_a_text_of_filler_alone_does_not_find_everything(ask):
    assert ask("how do I")["total"] == 0


def test_partial_matches_name_what_they_lack_and_are_not_counted(ask):
    answer = ask("walrus ice", facets="standard")
    assert (answer["total"], answer["facets"]) == (0, {"standard": []})
    assert [hit["missing"] for hit in answer["near"]] == [["ice"]] + [["walrus"]] * 4


def test_partial_matches_obey_filters_and_exclusions(ask):
    assert ids(ask("walrus ice -sea"), "near") == ["census"]
    assert ids(ask("walrus ice", bbox="0,-70,5,-65"), "near") in (
        ["ice-south", "ice-global"],
        ["ice-global", "ice-south"],
    )


@pytest.mark.parametrize(
    ("text", "meant", "first"),
    [
        ("Hinode XTR", "XRT", "xrt"),
        ("surface temprature", "temperature", "warm"),
        ("sea ice Svalbrad", "Svalbard", "ice-named"),
        ("walruscensus", "walrus census", "census"),
    ],
)
def test_a_word_that_no_record_has_is_corrected(ask, text, meant, first):
    answer = ask(text)
    assert (answer["understood"][0]["meaning"], ids(answer)[0]) == (meant, first)
    assert ask(text, literal=answer["understood"][0]["key"])["total"] == 0


def test_a_word_that_some_record_has_is_never_replaced(ask):
    answer = ask("precipitaton")
    assert (ids(answer), steps(answer)) == (["misspelt"], [])


@pytest.mark.parametrize("text", ["penguins Antarctica", "ozone 1950", "rare", '"temprature"'])
def test_what_is_not_held_counts_no_hits(ask, text):
    assert ask(text)["total"] == 0


def test_the_typed_words_rank_before_their_synonyms(ask):
    assert ids(ask("northern lights")) == ["lights", "aurora"]
    assert ids(ask('"northern lights"')) == ["lights"]


def test_an_acronym_finds_all_its_meanings_and_offers_them(ask):
    answer = ask("SST")
    assert set(ids(answer)) == {"warm", "telescope"}
    assert answer["understood"][0]["choices"] == [
        "sea surface temperature",
        "solid state telescope",
    ]


def test_a_rare_word_is_sought_in_the_descriptions_of_instruments_too(ask):
    assert ids(ask("bolometer")) == ["bolometer", "spase://X/Heat"]


@pytest.mark.parametrize("text", ["sea ice", "what precipitation data are there"])
def test_a_search_that_finds_enough_is_one_round_trip(ask, monkeypatch, text):
    calls, kind = [], type(engine())
    for name in ("search", "spellings"):
        real = getattr(kind, name)
        monkeypatch.setattr(kind, name, lambda *a, real=real: calls.append(real) or real(*a))
    assert ask(text)["total"] >= 3
    assert len(calls) == 1


PIECES = (
    'OR NOT AND - ( ) " * ? , . / – a A I the since before after between to and present day of '
    "0000 1000 1985 2003-301 9999 2003-02-30 2100-12-31T23:59 1990s May 31 1 min nm Svalbard US "
    "Mars Halloween storm SST ozone ozzone data how fast ß İ 海 ½ ٢٠٠٣ O+ _"
).split()


def test_no_text_is_an_error(ask):
    pieces = st.lists(st.sampled_from(PIECES) | st.text(max_size=4), max_size=8)

    @settings(max_examples=120, deadline=None)
    @given(pieces, st.sampled_from([" ", " ", "", "-"]))
    def check(words, gap):
        text = gap.join(words)
        assert not set(ids(answer := ask(text, facets=""))) & set(ids(answer, "near"))
        assert Client().get("/suggest", {"q": text}).status_code == 200

    check()


def test_every_place_and_event_of_the_tables_is_usable():
    for place in known_places().entries:
        assert place.region or parse_box(place.bbox) == parse_box(place.names[-1])
    assert set(table("places")["other_names"]) <= {p.names[0] for p in known_places().entries}
    for event in known_events().entries:
        assert parse_period(event.start).first <= parse_period(event.end).last


def test_a_country_leaves_out_far_territories_and_may_cross_the_antimeridian():
    france, fiji = parse_box("France"), parse_box("Fiji")
    assert france.west > -10
    assert france.south > 40
    assert fiji.west > 0 > fiji.east


def test_the_tables_take_further_entries():
    assert load_places({"boxes": {"Our Fjord": [5, 60, 6, 61]}}).named("our fjord").bbox == (
        "5,60,6,61"
    )
    assert (
        load_events({"Big Melt": {"start": "2012", "end": "2013"}}).named("big melt").end == "2013"
    )
    assert Thesaurus({"same": [["firn", "old snow"]]}).look_up("Old snow") == ["firn"]
