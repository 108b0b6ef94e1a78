"""Platforms, areas, links, licences and names, in the ways that other centres write them."""

import json

import pytest
import shapely
from django.http import QueryDict

from indexing import places
from indexing.formats.markup.tex import without_tex
from indexing.record import Relation
from indexing.search.query import Query
from indexing.vocab.licences import licences_named_in
from portal.export.names import person
from tests.formats.geo.documents import dif, identification, iso, iso_box, mmd, nest, string
from tests.reading import read_one, utc


def platform_in_dif(name):
    return dif(nest("Source_Name/Short_Name", name))


def platform_in_mmd(name):
    return mmd(nest("platform/short_name", name))


def platform_in_umm(name):
    collection = {"ShortName": "x", "Version": "1", "EntryTitle": "X"}
    return read_one(json.dumps({**collection, "Platforms": [{"ShortName": name}]}))


def platform_in_iso(name):
    group = string("keyword", name) + nest("type/MD_KeywordTypeCode", "platform")
    return iso(identification(nest("descriptiveKeywords/MD_Keywords", group)))


@pytest.mark.parametrize(
    "read", [platform_in_dif, platform_in_mmd, platform_in_umm, platform_in_iso]
)
@pytest.mark.parametrize(
    ("written", "platforms", "keywords"),
    [
        ("Earth Observation Satellites > Zephyr-2", ["Zephyr-2"], []),
        ("ZS-2 > Second Zephyr Satellite", ["ZS-2"], []),
        (
            "Space-based Platforms > Earth Observation Satellites",
            [],
            ["Earth Observation Satellites"],
        ),
        ("Ships", ["Ships"], []),
    ],
)
def test_category_is_no_platform_in_any_standard(read, written, platforms, keywords):
    record = read(written).record
    assert [each.name for each in record.related(Relation.PLATFORM)] == platforms
    assert [each.path[-1] for each in record.keywords] == keywords


@pytest.mark.parametrize(
    ("area", "excluded", "inside", "outside"),
    [
        ((0, 0, 40, 40), (10, 10, 20, 20), [(5, 5)], (15, 15)),
        ((0, 0, 40, 40), (10, -5, 20, 45), [(5, 5), (30, 5)], (15, 15)),
        ((-180, -90, 180, 90), (-180, -60, 180, 60), [(0, 70), (179, -70)], (0, 0)),
        ((-180, -90, 180, 90), (170, 0, -170, 9), [(0, 5), (179, 20)], (-175, 5)),
        ((160, 0, -160, 40), (170, 10, -170, 20), [(165, 15), (-165, 15)], (179, 15)),
        ((12, 12, 14, 14), (10, 10, 20, 20), [(13, 13)], (15, 15)),
    ],
)
def test_excluded_area_is_cut_out(area, excluded, inside, outside):
    flag = nest("extentTypeCode/gco:Boolean", "false")
    gap = iso_box(*excluded).replace("<westBound", f"{flag}<westBound")
    record = iso(identification(nest("extent/EX_Extent", iso_box(*area) + gap))).record
    shape = places.joint_geometry(record.footprints)
    assert all(shape.intersects(shapely.Point(point)) for point in inside)
    assert not shape.intersects(shapely.Point(outside))


@pytest.mark.parametrize(
    ("links", "ways"),
    [
        ({"/a": "Shared drive", "/b": "Coverage webmap", "/c": "Readme"}, ["Shared drive"]),
        ({"/a": "Shared drive", "/b.zip": "Everything"}, ["Everything"]),
        ({"/a": "Dataset and data dictionary"}, ["Dataset and data dictionary"]),
        ({"/": "Fen Trust", "/a.pdf": "Methods", "/b": "Data and information policy"}, []),
    ],
)
def test_unlabelled_link_of_a_distribution_is_the_last_way_to_the_data(links, ways):
    resources = "".join(
        nest(
            "onLine/CI_OnlineResource",
            nest("linkage/URL", f"https://example.org{path}") + string("name", name),
        )
        for path, name in links.items()
    )
    path = "distributionInfo/MD_Distribution/transferOptions/MD_DigitalTransferOptions"
    record = iso(identification("") + nest(path, resources)).record
    assert [point.name for point in record.access] == ways
    assert len(record.links) == len(links) - len(ways)


@pytest.mark.parametrize(
    ("words", "identifier"),
    [
        ("Creative Commons Namensnennung 4.0 International", "CC-BY-4.0"),
        ("Creative Commons Namensnennung - Nicht-kommerziell 3.0", "CC-BY-NC-3.0"),
        ("Creative Commons Attribution - Pas d\u2019Utilisation Commerciale 4.0", "CC-BY-NC-4.0"),
        ("Creative Commons Atribución-NoComercial-SinDerivadas 4.0", "CC-BY-NC-ND-4.0"),
        ("Creative Commons Navngivelse-DelPåSammeVilkår 4.0", "CC-BY-SA-4.0"),
        ("Licence Ouverte / Open Licence 2.0", "etalab-2.0"),
    ],
)
def test_licence_is_known_in_other_languages(words, identifier):
    assert [licence.identifier for licence in licences_named_in(words)] == [identifier]


def test_no_licence_is_a_term_of_use_and_not_a_licence():
    path = "resourceConstraints/MD_LegalConstraints/reference/CI_Citation/title"
    record = iso(identification(string(path, "No License"))).record
    assert (record.licences, record.use_constraints) == ([], "No License")


@pytest.mark.parametrize(
    ("written", "cited"),
    [
        ("Alder JK", "Alder JK"),
        ("Ann de la Pin, PhD", "de la Pin, Ann"),
        ("Alder, Ann, Ph.D.", "Alder, Ann"),
        ("Alder, M.D.", "Alder, M.D."),
    ],
)
def test_neither_initials_nor_a_degree_become_a_name(written, cited):
    assert str(person(written, sure=True)) == cited


def test_accent_that_is_written_apart_joins_its_letter():
    assert dif(nest("Entry_Title", "Jo\u0308kull")).record.title == "J\u00f6kull"


def test_formula_keeps_the_space_after_a_subscript():
    assert without_tex(r"$F_{2} \leq 3$") == "F₂ ≤ 3"


def test_search_takes_a_year_of_under_four_digits():
    query = Query.from_params(QueryDict("start=79&end=850-06"))
    assert (query.first, query.last.date()) == (utc(79, 1, 1), utc(850, 6, 30).date())
