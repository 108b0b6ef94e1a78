from tests.documents import elements, instrument, mmd, observatory, spase, time_span
from tests.search.test_facets import counts


def every(cadence):
    description = time_span("2001-01-01") + elements(Cadence=cadence)
    return spase(f"spase://X/{cadence}", TemporalDescription=description)


def test_cadences_are_listed_as_bands_and_filter_exactly_or_up_to_a_limit(on_each_engine, client):
    on_each_engine.add(*map(every, ["PT0.1S", "PT1M", "PT61S", "PT5M", "P1Y"]), mmd("other"))
    bands = counts(on_each_engine.search(""), "cadence")
    assert list(bands.items()) == [("under-1s", 1), ("1min-10min", 3), ("from-1month", 1)]
    assert counts(on_each_engine.search("cadence=PT60S"), "cadence") == bands | {"PT1M": 1}
    expected = {
        "cadence=PT1M": ["PT1M"],
        "cadence=1min-10min&cadence=P1Y": ["P1Y", "PT1M", "PT5M", "PT61S"],
        "cadence_max=PT1M": ["PT0.1S", "PT1M"],
        "cadence_max=PT0.1S": ["PT0.1S"],
    }
    found = {s: sorted(id[10:] for id in on_each_engine.found(s)) for s in expected}
    assert found == expected
    response = client.get("/api/v1/search?cadence_max=soon")
    assert (response.status_code, list(response.json()["errors"])) == (400, ["cadence_max"])


def test_keywords_that_another_facet_says_are_not_listed_but_still_filter(on_each_engine):
    words = ["1-hour", "ASCII Flat Table", "Swift", "magnetic fields", "chorus", "Other"]
    said = {"InstrumentID": "spase://X/I", "MeasurementType": "MagneticField"}
    on_each_engine.add(
        observatory("spase://X/O", "Swift"),
        instrument("spase://X/I", "spase://X/O"),
        *(spase(f"spase://X/{number}", Keyword=words, **said) for number in range(2)),
        spase("spase://X/birds", Keyword=["swift", "CHORUS"]),
    )
    assert counts(on_each_engine.search(""), "keyword") == {"chorus": 3}
    assert [len(on_each_engine.found({"keyword": word})) for word in words] == [2, 2, 3, 2, 3, 2]


def test_a_count_includes_the_records_for_which_the_value_is_unlisted(on_each_engine):
    on_each_engine.add(
        spase("spase://X/A", Keyword="Mars", ObservedRegion="Mars"),
        *(spase(f"spase://X/{name}", Keyword="Mars") for name in "BC"),
    )
    assert counts(on_each_engine.search(""), "keyword") == {"mars": 3}
    assert counts(on_each_engine.search("keyword=mars"), "keyword") == {"mars": 3}


def test_values_as_records_write_them_still_filter(on_each_engine):
    path, long_format = "EARTH SCIENCE Oceans Tides", "NetCDF: Network Common Data Form"
    terms = "Our data are under CC BY 4.0"
    on_each_engine.add(
        spase(
            "spase://X/D",
            Keyword=path,
            ProviderName="Fjord Lab via CDAWeb",
            Parameter=elements(Name="B", UCD="phys.density;phys.electron"),
        ),
        mmd(
            "m",
            storage_information=elements(file_format=long_format),
            use_constraint=elements(identifier=terms),
        ),
        mmd("other"),
    )
    old_links = {
        "keyword": (path.lower(), "spase://X/D"),
        "provider": ("fjord-lab-via-cdaweb", "spase://X/D"),
        "quantity": ("phys.density;phys.electron", "spase://X/D"),
        "data_format": (long_format, "m"),
        "licence": (terms, "m"),
    }
    answer = on_each_engine.search("")
    for facet, (value, record) in old_links.items():
        assert on_each_engine.found({facet: value}) == [record]
        assert counts(answer, facet)
        assert value not in counts(answer, facet)


def test_the_value_deprecated_finds_deprecated_records(catalogue):
    replaced = spase("spase://X/Old", SupersededBy="spase://X/N")
    catalogue.add(replaced, spase("spase://X/N"))
    assert counts(catalogue.search(""), "status") == {"Deprecated": 1}
    assert catalogue.found("status=Deprecated") == ["spase://X/Old"]


def test_field_name_left_as_a_level_is_not_listed_but_still_filters(on_each_engine):
    entry = (
        '<DIF xmlns="http://gcmd.gsfc.nasa.gov/Aboutus/xml/dif/"><Entry_ID>level-{0}</Entry_ID>'
        "<Entry_Title>Tides</Entry_Title><Product_Level_Id>{0}</Product_Level_Id></DIF>"
    )
    on_each_engine.add(*map(entry.format, ("ID", "2")))
    assert counts(on_each_engine.search(""), "processing_level") == {"L2": 1}
    assert list(on_each_engine.found("processing_level=ID")) == ["level-ID"]
