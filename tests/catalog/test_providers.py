import random

import pytest

from indexing.providers import Mention, key_of, merge
from tests.documents import elements, mmd, spase

MENTIONS = [
    Mention("Example Fjord Data Centre (EFDC)", host="data.fjord.example"),
    Mention("The Example Fjord Data Center."),
    Mention("Example Fjord Data Centre, Ministry of Water"),
    Mention("EFDC"),
    Mention("NO/MOW/EFDC"),
    Mention("https://data.fjord.example/files"),
    Mention("Northern Glacier Survey Office"),
    Mention("NGSO"),
    Mention("Arctic Bird Survey (ABS)"),
    Mention("Alpine Botany Society (ABS)"),
    Mention("ABS"),
    Mention("Department of Physics, University of North"),
    Mention("Department of Physics, University of South"),
    Mention("NORTH/GEOG"),
    Mention("SOUTH/GEOG"),
]


def test_names_join_by_evidence_and_stay_apart_where_it_is_ambiguous():
    known = merge(MENTIONS)
    values = [known[key_of(mention.name)].value for mention in MENTIONS]
    assert [values.index(value) for value in values] == [0] * 6 + [6, 6, *range(8, 15)]
    assert known["ngso"].label == "Northern Glacier Survey Office"


@pytest.mark.parametrize(
    ("name", "body", "is_one"),
    [
        ("EFDC_BUOYS", "EFDC", True),
        ("NASA_BUOYS", "NASA", False),
        ("SPICE", "NAIF/SPICE", True),
    ],
)
def test_a_part_of_a_centre_is_that_centre(name, body, is_one):
    known = merge([Mention(name), Mention(body)])
    assert (known[key_of(name)] == known[key_of(body)]) is is_one


@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_mentions_makes_no_difference(seed):
    assert merge(random.Random(seed).sample(MENTIONS, len(MENTIONS))) == merge(MENTIONS)


def providers(catalogue, search="kind=dataset"):
    return {v["label"]: v["count"] for v in catalogue.search(search)["facets"]["provider"]}


def kept_at(repository):
    return elements(RepositoryID=repository, AccessURL=elements(URL="https://example.org"))


def centre(short, long):
    return elements(data_center_name=elements(short_name=short, long_name=long))


def test_records_that_are_loaded_join_when_the_evidence_arrives(on_each_database):
    catalogue = on_each_database
    catalogue.add(
        spase("spase://X/A", AccessInformation=kept_at("spase://Y/Repository/Fjord/FSC")),
        spase("spase://X/B", ProviderName="FSC"),
        mmd("c", data_center=centre(None, "Fjord Science Centre")),
    )
    assert providers(catalogue) == {"Fjord/FSC": 1, "FSC": 1, "Fjord Science Centre": 1}
    catalogue.add(
        spase("spase://Z/Repository/Fjord/FSC", "Repository", "Fjord Science Centre (FSC)")
    )
    assert providers(catalogue) == {"Fjord Science Centre": 3}
    assert len(catalogue.found("kind=dataset&provider=FSC")) == 3


def test_a_name_that_is_hidden_again_joins_and_labels_nothing(catalogue):
    both = centre("FSC", "Fjord Secret Centre")
    catalogue.add(spase("spase://X/B", ProviderName="FSC"), mmd("c", data_center=both))
    assert providers(catalogue) == {"Fjord Secret Centre": 2}
    catalogue.add(mmd("c", data_center=both, metadata_status="Inactive"))
    assert providers(catalogue) == {"FSC": 1}


def test_a_short_name_that_is_not_of_the_long_one_joins_nothing(catalogue):
    catalogue.add(
        spase("spase://X/B", ProviderName="QXZ"), mmd("c", data_center=centre("QXZ", "Fjord Lab"))
    )
    assert providers(catalogue) == {"QXZ": 1, "Fjord Lab": 1}


def test_the_naming_authority_stands_in_and_an_address_gives_way_to_a_name(catalogue):
    catalogue.add(
        spase("spase://POLARNET/A"),
        spase(
            "spase://X/B",
            ProviderName="https://files.example.org/b",
            AccessInformation=kept_at("spase://X/Repository/Vault"),
        ),
    )
    assert providers(catalogue) == {"POLARNET": 1, "Vault": 1}
    assert catalogue.found("provider=https-files-example-org-b") == ["spase://X/B"]
