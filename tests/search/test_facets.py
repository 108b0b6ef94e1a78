from tests.documents import elements, instrument, mmd, observatory, spase, time_span


def counts(answer, facet):
    return {value["value"]: value["count"] for value in answer["facets"][facet]}


def test_facet_ignores_its_own_selection_and_obeys_the_others(on_each_engine):
    pairs = [("Waves", "Sun"), ("Waves", "Mars"), ("Dust", "Sun")]
    on_each_engine.add(
        *(spase(f"spase://X/{m}{r}", MeasurementType=[m, m], ObservedRegion=r) for m, r in pairs)
    )
    answer = on_each_engine.search("measurement_type=Waves")
    assert counts(answer, "measurement_type") == {"Waves": 2, "Dust": 1}
    assert counts(answer, "region") == {"Sun": 1, "Mars": 1}
    assert [value["selected"] for value in answer["facets"]["measurement_type"]] == [True, False]


def test_one_craft_is_one_value_by_any_of_its_names(on_each_engine):
    on_each_engine.add(
        mmd("scene", platform="SENTINEL 2A"),
        spase("spase://X/D", InstrumentID="spase://X/I"),
        instrument("spase://X/I", "spase://X/S2A"),
    )
    on_each_engine.add(
        observatory("spase://X/S2A", "Sentinel-2A"), observatory("spase://Y/S", "sentinel2a")
    )
    for typed in ("spase://X/S2A", "spase://Y/S", "SPASE://y/s", "Sentinel-2A"):
        answer = on_each_engine.search({"kind": "dataset", "platform": typed})
        assert answer["facets"]["platform"] == [
            {"value": "spase://X/S2A", "label": "Sentinel-2A", "count": 2, "selected": True}
        ]


def test_values_are_taken_in_other_spellings(on_each_engine):
    on_each_engine.add(
        spase(
            "spase://X/D",
            AccessInformation=elements(
                AccessURL=elements(URL="https://example.org/hapi"), Format="NetCDF"
            ),
            TemporalDescription=time_span("2001-01-01") + elements(Cadence="PT60S"),
            MeasurementType="MagneticField",
            ObservedRegion="Earth.Magnetosphere",
            Parameter=elements(Name="B", Field=elements(FieldQuantity="Magnetic")),
        ),
        mmd(
            "m",
            keywords=elements(keyword="EARTH SCIENCE > Oceans > Sea Ice"),
            use_constraint=elements(identifier="CC-BY-4.0"),
            iso_topic_category="Oceans",
        ),
    )
    expected = {
        "measurement_type=magnetic field": ["spase://X/D"],
        "cadence=PT1M": ["spase://X/D"],
        "cadence=PT60S": ["spase://X/D"],
        "access=hapi": ["spase://X/D"],
        "data_format=netCDF-4": ["spase://X/D"],
        "quantity=MagneticField": ["spase://X/D"],
        "region=earth.magnetosphere": ["spase://X/D"],
        "keyword=Earth Science>OCEANS": ["m"],
        "iso_topic=oceans": ["m"],
        "standard=MMD": ["m"],
        "licence=https://creativecommons.org/licenses/by/4.0/": ["m"],
    }
    assert {search: on_each_engine.found(search) for search in expected} == expected


def test_sorts_reverse_and_keep_records_without_coverage_last(on_each_engine):
    on_each_engine.add(
        mmd("a", "Ørsted", spans=[("1807", "1900")], last_metadata_update="2021-01-01"),
        mmd("b", "apollo", spans=[("1969", "1972")], last_metadata_update="2023-01-01"),
        mmd("c", "Zond", last_metadata_update="2022-01-01"),
    )
    orders = {"title": "bac", "-title": "cab", "start": "abc", "-start": "bac"}
    orders |= {"updated": "acb", "-updated": "bca"}
    assert {sort: "".join(on_each_engine.found(f"sort={sort}")) for sort in orders} == orders


def test_following_next_survives_ties_in_every_order(on_each_engine, client):
    on_each_engine.add(*(mmd(f"r{number}", "Same title") for number in range(23)))
    for sort in ("relevance", "-relevance", "title", "-start", "updated"):
        found, address = [], f"/api/v1/search?q=same&limit=5&sort={sort}"
        while address:
            answer = client.get(address).json()
            found += [hit["id"] for hit in answer["results"]]
            assert answer["total"] == 23
            address = answer["next"]
        assert len(found) == len(set(found)) == 23


def test_bad_parameter_is_named(on_each_engine, client):
    on_each_engine.add(mmd("a"))
    bad = {
        "start": "start=yesterday",
        "end": "start=2004&end=2003",
        "bbox": "bbox=0,80,10,70",
        "kind": "kind=banana",
        "sort": "sort=colour",
        "limit": "limit=201",
        "facets": "facets=colour",
        "after": "after=%7D",
        "q": f"q={'x' * 1_001}",
        "keyword": "&".join(f"keyword={number}" for number in range(101)),
    }
    for name, search in [*bad.items(), ("bbox", "bbox=nan,0,1,1"), ("after", "q=test&after=x")]:
        response = client.get(f"/api/v1/search?{search}")
        assert (response.status_code, list(response.json()["errors"])) == (400, [name])
