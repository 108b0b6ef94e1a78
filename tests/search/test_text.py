from datetime import timedelta
from unittest import mock

from django.utils import timezone
from hypothesis import given
from hypothesis import strategies as st

from indexing.search import helping, indexer, ranking, syntax
from indexing.search.engines.elasticsearch import translation as elasticsearch
from indexing.search.engines.embedded import translation as embedded
from indexing.search.query import Query
from tests.documents import elements, instrument, mmd, observatory, spase

# A title, and what has to find it.
SPELLINGS = {
    "AFSC/RACE:USBL tracks": ["AFSC/RACE:USBL", "afsc race"],
    "Sentinel-1A scenes": ["Sentinel-1A", "sentinel 1a", "SENTINEL1A"],
    "Tromsø radar": ["Tromso", "tromsø", "TROMSØ"],
    "Alfvén speed": ["Alfven", "alfvén"],
    "Værnes and Ålesund": ["vaernes alesund"],
    "MMS1 burst": ["MMS1", "MMS-1", "mms 1", '"mms 1"'],
    "MagneticField strength": ["magnetic field", "magneticfield", "magnetic fields"],
    "InSight over OPeNDAP": ["insight", "InSight", "opendap", "OPENDAP"],
    "Ionised sulphur vapour in metres": ["ionized sulfur vapor meters"],
    "Polarization center catalog modeling": ["polarisation centre catalogue modelling"],
    "Neutron 1-min averages": ["neutron 1 minute", "neutron PT1M", "neutron PT60S", "60 s neutron"],
    "Hourly lidar": ["lidar 1 hour", "lidar PT1H", "lidar 60 min", "hourly lidar"],
    "Riometer L2": ["riometer level 2"],
    "Scintillation of CMEs": ["scintillati*", "cme", "the scintillation"],
}


def test_spellings_of_one_thing_find_each_other(on_each_engine):
    on_each_engine.add(*(mmd(f"r{number}", title) for number, title in enumerate(SPELLINGS)))
    found = {
        typed: [hit["title"] for hit in on_each_engine.search({"q": typed})["results"]]
        for searches in SPELLINGS.values()
        for typed in searches
    }
    assert found == {typed: [title] for title, searches in SPELLINGS.items() for typed in searches}


def test_no_text_is_a_syntax_error(on_each_engine, client):
    on_each_engine.add(mmd("a"))
    odd = [
        '"',
        "(",
        "AND",
        "OR",
        "OR OR",
        "-",
        "*",
        "-*",
        '""',
        '-"',
        "a:b",
        "\\",
        "[1 TO",
        "~2",
        "é*",
    ]
    for typed in [*odd, "\0", "字*", "x" * 1_000, "a1 b2 " * 160, '"a ' * 300]:
        assert client.get("/api/v1/search", {"q": typed}).status_code == 200, typed
        assert client.get("/", {"q": typed}).status_code == 200, typed
        assert client.get("/suggest", {"q": typed}).status_code == 200, typed


@given(st.text(st.sampled_from('ab1 "-*OR:/._PTM') | st.characters(exclude_categories=["Cs"])))
def test_any_text_becomes_a_query_for_both_engines(typed):
    for atom in syntax.parse(typed).atoms:
        parts = [atom.prefix] if isinstance(atom, syntax.Beginning) else atom.spellings[0]
        assert parts
        assert all(part and " " not in part for part in parts)
    assert embedded.query(ranking.matching(typed)) is not None
    assert elasticsearch.query(ranking.matching(typed))


def test_phrase_does_not_span_two_values(on_each_engine):
    on_each_engine.add(spase("spase://X/A", Keyword=["polar solar", "wind speed"]))
    assert on_each_engine.found({"q": '"wind speed"'}) == ["spase://X/A"]
    assert on_each_engine.found({"q": '"solar wind"'}) == []


def test_words_count_most_in_the_title_and_least_in_variables_and_description(on_each_engine):
    fillers = (
        spase(f"spase://X/F{n}", Keyword="other", Parameter=elements(Name="x")) for n in range(9)
    )
    on_each_engine.add(
        spase("spase://X/Variable", Parameter=elements(Name="Bz", Units="zork")),
        spase("spase://X/Keyword", Keyword="zork"),
        spase("spase://X/Title", title="Zork"),
        *fillers,
    )
    assert on_each_engine.found("q=zork") == [
        f"spase://X/{n}" for n in ("Title", "Keyword", "Variable")
    ]
    assert on_each_engine.found("q=zork&sort=-relevance")[0] == "spase://X/Variable"


def test_datasets_are_found_by_their_platforms_other_names(on_each_engine):
    on_each_engine.add(
        spase("spase://X/D", InstrumentID="spase://X/I"),
        instrument("spase://X/I", "spase://X/O"),
        observatory("spase://X/O", "ACE", AlternateName="Advanced Composition Explorer"),
    )
    assert on_each_engine.found("kind=dataset&q=advanced composition explorer") == ["spase://X/D"]


def test_words_that_name_a_platform_favour_its_datasets(on_each_engine):
    on_each_engine.add(
        spase("spase://X/Own", title="Ions", InstrumentID="spase://X/I"),
        spase("spase://X/Other", title="Ions in solar storms, from an orbiter"),
        instrument("spase://X/I", "spase://X/O"),
        observatory("spase://X/O", "SolO", AlternateName="Solar Orbiter"),
    )
    assert on_each_engine.found("q=solar orbiter ions") == ["spase://X/Own", "spase://X/Other"]


def test_pasted_identifier_or_doi_puts_its_record_first(on_each_engine):
    header = {"DOI": "10.5072/ab-1", "ExpirationDate": "2001-01-01", "PriorID": "spase://Old/Name"}
    on_each_engine.add(
        spase("spase://X/A", title="Plain", header=header),
        spase("spase://X/A/B", title="spase X A and 10.5072/ab-1, or spase://Old/Name"),
    )
    for typed in (
        "spase://X/A",
        "10.5072/AB-1",
        "https://doi.org/10.5072/ab-1",
        "spase://Old/Name",
    ):
        assert on_each_engine.found({"q": typed}) == ["spase://X/A", "spase://X/A/B"], typed


def test_record_ranks_lower_from_its_expiry_on(on_each_engine):
    tomorrow = timezone.now() + timedelta(days=1)
    on_each_engine.add(
        spase("spase://X/Soon", title="Zork data", header={"ExpirationDate": tomorrow.isoformat()}),
        spase("spase://X/Stays", header={"Description": "It mentions zork."}),
    )
    assert on_each_engine.found("q=zork") == ["spase://X/Soon", "spase://X/Stays"]
    with mock.patch("django.utils.timezone.now", return_value=tomorrow + timedelta(days=1)):
        indexer.mark_expired()
        indexer.drain()
        for search in ("q=zork", ""):
            hits = on_each_engine.search(search)["results"]
            assert [(h["id"][10:], h["outdated"]) for h in hits] == [
                ("Stays", False),
                ("Soon", True),
            ]


def test_misspelt_word_is_corrected_only_to_what_the_public_can_find(on_each_engine):
    on_each_engine.add(mmd("a", "Magnetometer chain"), mmd("b", "Zeppelin"))
    on_each_engine.add(mmd("b", "Zeppelin", metadata_status="Inactive"))
    corrected, total = helping.respelled(Query("magentometer chain"))
    assert (corrected.text, total) == ("magnetometer chain", 1)
    assert helping.respelled(Query("zepelin")) is None


def test_typeahead_offers_values_and_titles_within_the_other_filters(on_each_engine):
    on_each_engine.add(
        spase(
            "spase://X/D",
            title="Magnetotail crossings",
            InstrumentID="spase://X/I",
            MeasurementType="MagneticField",
        ),
        instrument("spase://X/I", "spase://X/O", "Fluxgate"),
        observatory("spase://X/O", "MMS", AlternateName="Magnetospheric Multiscale"),
        observatory("spase://X/Idle", "Magsat"),
    )
    values, titles = helping.suggest(Query("mag", {"kind": ("dataset",)}))
    assert {(s.facet.name, s.label, s.records) for s in values} >= {
        ("measurement_type", "Magnetic field", 1),
        ("platform", "MMS", 1),
    }
    assert "Magsat" not in [suggestion.label for suggestion in values]
    assert [card.title for card in titles] == ["Magnetotail crossings"]
