"""Evidence and vetoes, on made-up craft and sites and without the table."""

import pytest

from indexing.platforms import Rulings, doubtful_pairs, key_of_name, meanings
from tests.platforms.made_up import are_one, identifier, identify, mention, named
from tests.platforms.made_up import platform as p

LAUNCH = ("2004-03-02", None)
MISSION = [p("A/Zephyr", "Zephyr Mission"), p("A/Z1", "Zephyr 1", group="A/Zephyr")]

TWINS = {
    "filler": [p("A/1", "The Zephyr Spacecraft"), p("B/2", "ZEPHYR SATELLITE")],
    "punctuation": [p("A/x", "Zephyr 10"), p("B/y", "Z10", "ZEPHYR-10")],
    "acronym in brackets": [p("A/1", "Zonal Wind Explorer (ZWE)"), p("B/2", "ZWE")],
    "long name in brackets": [
        p("A/1", "ZWE (Zonal Wind Explorer)"),
        p("B/2", "Zonal Wind Explorer"),
    ],
    "acronym spelled out": [p("A/1", "ZEX", "Zephyr Express"), p("A/2", "Zephyr Express")],
    "acronym in the identifier": [p("A/ZWE", "Zonal Wind Explorer"), p("B/2", "ZWE")],
    "ends of identifiers": [p("A/Zephyr", "Zephyr"), p("B/Sub/Zephyr", "Our wind probe")],
    "COSPAR number": [p("A/1", "Zephyr", "2004-006A"), p("B/2", "Kaze", "NSSDC ID: 2004-006A")],
    "Roman numeral": [p("A/x", "Zephyr II"), p("B/y", "Zephyr-2")],
    "Roman one": [p("A/x", "Zephyr I"), p("B/y", "Zephyr-1")],
    "letter and launch": [p("A/x", "Zephyr A", span=LAUNCH), p("B/y", "Zephyr 1", span=LAUNCH)],
    "sub-registries": [p("A/North/x", "Zephyr"), p("A/South/y", "Zephyr")],
    "orbiter": [p("A/1", "Zephyr"), p("B/2", "Zephyr Orbiter"), p("B/3", "Zephyr Lander")],
    "alternate name and launch": [
        p("A/1", "Kaze", "Zephyr", description="It was launched from Kourou on March 2, 2004."),
        p("B/2", "Zephyr", span=LAUNCH),
    ],
    "alternate name and mission": [
        p("A/x", "Zephyr Ahead", "Kaze", group="A/Zephyr"),
        p("B/y", "Kaze", group="B/Zephyr"),
        p("A/Zephyr", "Zephyr"),
        p("B/Zephyr", "Zephyr Mission"),
    ],
    "missions": [MISSION[0], p("B/z", "ZEPHYR"), MISSION[1]],
    "mention": [mention("ZEPHYR-2"), p("A/x", "Zephyr 2")],
    "mention by its long name": [mention("Z2", "Zephyr-2"), p("A/x", "Zephyr 2")],
    "mentions": [mention("Zephyr-2 SATELLITE"), mention("Zephyr-2", "Second Wind Satellite")],
    "site in one authority": [
        p("A/x", "Vindby", at=(60, 10)),
        p("A/y", "Vindby Magnetic Observatory", at=(60.05, 10)),
    ],
    "site by its code": [
        p("A/x", "Vindby", "IAGA:VBY", at=(60, 10)),
        p("B/VBY", "Stormnes", at=(60, 10.1)),
    ],
    "site in two networks": [
        p("A/RING/x", "RING Vindby station", at=(60, 10)),
        p("A/ARC/y", "ARC Vindby MF radar", at=(60, 10)),
    ],
    "site spelled otherwise": [
        p("A/x", "Vindbyen", at=(60, 10)),
        p("B/y", "Windbyen", at=(60, 10)),
    ],
    "site across 180°": [p("A/x", "Vindby", at=(0, 179.99)), p("B/y", "Vindby", at=(0, -179.99))],
    "site at the pole": [p("A/x", "Vindby", at=(-90, 0)), p("B/y", "Vindby", at=(-89.99, 139))],
    "number signs": [p("A/x", "Zephyr SC2"), p("B/y", "Zephyr No. 2")],
    "number in words": [p("A/x", "Zephyr One"), p("B/y", "Zephyr-1")],
    "ampersand": [p("A/x", "Wind & Wave Explorer"), p("B/y", "Wind and Wave Explorer")],
    "agencies and kind": [p("A/x", "ESA/NASA Zephyr space probe"), p("B/y", "Zephyr smallsat")],
    "name in quotes": [p("A/x", 'Wind Observation Satellite "KAZE"'), p("B/y", "Kaze")],
    "two names": [p("A/x", "Kaze/EXOS-Z", span=LAUNCH), p("B/y", "EXOS-Z/Kaze", span=LAUNCH)],
    "numbered alternate name and year": [
        p("A/x", "Kaze", "Zephyr 12", span=LAUNCH),
        p("B/y", "Zephyr 12", span=("2004-01-01", None)),
    ],
    "craft that went on to another planet": [
        p("A/x", "Zephyr", regions=["Venus"], span=LAUNCH),
        p("B/y", "Zephyr", regions=["Mercury"], span=LAUNCH),
    ],
    "network by its identifier": [
        p("A/ArcNet", "ArcNet", regions=["Earth.Surface"]),
        p("B/ArcNet", "Northern Radar Network", regions=["Earth.Surface"]),
    ],
    "umlaut spelled out": [p("A/x", "Föhnwind"), p("B/y", "Foehnwind")],
    "transliteration": [p("A/x", "Zefir 12"), p("B/y", "Zephyr-12")],
    "operator": [p("A/x", "NOAA Zephyr-6", regions=["Heliosphere"]), p("B/y", "Zephyr 6")],
    "destination": [p("A/x", "Zephyr Mars Orbiter"), p("B/y", "Zephyr")],
    "site in capitals": [
        p("A/VINDBY", "Pressure sensor VINDBY", at=(60, 10)),
        p("B/y", "Vindby", at=(60, 10)),
    ],
    "site next door before one at the edge of reach": [
        p("A/VBY", "Vindby airport", at=(60, 10)),
        p("B/y", "Vindby", at=(60, 10)),
        p("C/VBY", "Vindby airport", at=(60.1, 10)),
        p("D/z", "Vindby", at=(59.98, 10)),
    ],
    "site after its code": [
        p("A/VB760_Vindby", "VB760 Vindby, Norway", at=(60, 10)),
        p("B/y", "Vindby 2", at=(60, 10.1)),
    ],
    "site titled by its code": [
        p("A/Vindby", "VBY", regions=["Earth.Surface"]),
        p("B/y", "Vindby", at=(60, 10)),
    ],
    "site with a short name": [
        p("A/x", "Oru", at=(60, 10)),
        p("B/y", "Oru MF radar", at=(60, 10.1)),
    ],
    "site without a position": [
        p("A/x", "Vindby", regions=["Earth.Surface"]),
        p("B/y", "Vindby Station", at=(60, 10)),
    ],
}
STRANGERS = {
    "alternate name alone": [p("A/1", "Kaze", "Zephyr"), p("B/2", "Zephyr")],
    "numbers": [p("A/x", "Zephyr 1", "2004-006A"), p("B/y", "Zephyr 2", "2004-006A")],
    "letters": [p("A/x", "Zephyr-A (ZPH)", span=LAUNCH), p("B/y", "Zephyr-B (ZPH)", span=LAUNCH)],
    "series and its craft": [
        mention("Zephyr-1", "Wind Series"),
        mention("Zephyr-1A", "Wind Series"),
    ],
    "title copied from a sister": [p("A/Zephyr/B", "Zephyr-A"), p("B/y", "Zephyr-A")],
    "ninth letter": [p("A/x", "Zephyr-I"), p("B/y", "Zephyr 1"), p("A/z", "Zephyr-H")],
    "group and craft": [MISSION[0], p("B/Zephyr", "Zephyr", host="Spacecraft"), MISSION[1]],
    "group and numbered craft": [MISSION[0], p("B/Zephyr", "Zephyr 2", "Zephyr"), MISSION[1]],
    "orbiter and lander": [
        p("A/Zephyr", "Zephyr Orbiter", span=LAUNCH),
        p("B/Zephyr", "Zephyr Lander", span=LAUNCH),
    ],
    "craft and its lander": [
        p("A/Zephyr", "Zephyr", span=LAUNCH),
        p("B/2", "Zephyr Lander", span=LAUNCH),
    ],
    "spans": [
        p("A/1", "Zephyr", span=("1975-08-20", "1980-01-02")),
        p("B/2", "Zephyr", span=("1986-02-22", None)),
    ],
    "launches": [p("A/1", "Zephyr", "1965-001A"), p("B/2", "Zephyr", span=LAUNCH)],
    "COSPAR numbers": [p("A/1", "Zephyr", "2004-006A"), p("B/2", "Zephyr", "2004-006B")],
    "acronyms": [p("A/1", "Zonal Wind Explorer (ZWE)"), p("B/2", "Zodiacal Wave Experiment (ZWE)")],
    "sisters": [
        p("A/x", "Kaze", "Zephyr Twin", span=LAUNCH),
        p("B/y", "Zephyr Twin", span=LAUNCH),
        p("A/z", "Arashi", "Zephyr Twin", span=LAUNCH),
    ],
    "mentions of one programme": [mention("Kaze", "Wind System"), mention("Arashi", "Wind System")],
    "namesakes in one registry": [p("A/1", "Alert"), p("B/1", "Alert"), p("A/2", "Alert")],
    "craft and site": [
        p("A/x", "Zephyr", regions=["Heliosphere"]),
        p("B/y", "Zephyr", at=(60, 10)),
    ],
    "acronym and station code": [
        p("A/ZWE", "ZWE"),
        p("B/ZWE", "Zwenkau Observatory (ZWE)", at=(51, 12)),
    ],
    "far sites": [p("A/VBY", "Vindby", at=(60, 10)), p("B/VBY", "Vindby", at=(60.3, 10))],
    "neighbours": [p("A/x", "Vindby", at=(60, 10)), p("B/y", "Stormnes", at=(60, 10.01))],
    "neighbours in one network": [
        p("A/RING/x", "RING Vindby station", at=(60, 10)),
        p("A/RING/y", "RING Stormnes station", at=(60, 10.01)),
    ],
    "site that either of two may be": [
        p("A/x", "Vindby"),
        p("B/y", "Vindby", at=(60, 10)),
        p("C/z", "Vindby", at=(-30, 10)),
    ],
    "names that only sound alike": [p("A/x", "Zefir"), p("B/y", "Zephyr")],
    "transliterated sisters": [p("A/x", "Zefir 12"), p("B/y", "Zephyr 13")],
    "transliterated lander": [p("A/x", "Zefir 12"), p("B/y", "Zephyr 12 Lander")],
    "acronyms that sound alike": [p("A/x", "CWS-1"), p("B/y", "KVS-1")],
    "aircraft of two operators": [mention("NOAA Zephyr-6"), mention("DLR Zephyr-6")],
    "series named for their operators": [
        p(f"A/{name}", f"{name}-19", regions=["Heliosphere"]) for name in ("NOAA", "DLR")
    ],
    "destinations": [
        p("A/x", "Zephyr Mars Orbiter", span=LAUNCH),
        p("B/y", "Zephyr Venus Orbiter", span=LAUNCH),
    ],
    "orbiter of another planet": [
        p("A/x", "Zephyr Mars Orbiter"),
        p("B/y", "Zephyr", regions=["Venus"]),
    ],
    "series and its orbiter": [
        p("A/x", "Zephyr Venus Orbiter"),
        mention("Zephyr"),
        p("A/z", "Zephyr 10"),
    ],
    "numbers in brackets": [p("A/x", "Wind Monitor (ZWM-1)"), p("B/y", "Wind Monitor (ZWM-2)")],
    "spans in adjoining years": [
        p("A/1", "Zephyr", span=("1981-03-02", "1984-01-05")),
        p("B/2", "Zephyr", span=("1985-06-06", None)),
    ],
    "planets": [p("A/x", "Zephyr", regions=["Venus"]), p("B/y", "Zephyr", regions=["Earth.Moon"])],
    "probe and navigation satellite": [
        p("A/x", "Zephyr", regions=["Jupiter"]),
        mention("Zephyr", "Zephyr Navigation System"),
    ],
    "probe and fleet of satellites": [
        p("A/x", "Zephyr", regions=["Jupiter"]),
        mention("Zephyr", "Zephyr Satellites"),
    ],
    "craft and ship": [
        p("A/x", "Zephyr", regions=["Heliosphere"]),
        mention("Zephyr", "Research Vessel Zephyr"),
    ],
    "acronym that opens its own long form": [
        p("A/x", "ZEST", "Zest Electron Storm Tracker"),
        mention("ZEST", "Zonal Earthquake Survey Tower"),
    ],
    "craft and the group that is named for it": [
        p("A/x", "Zephyr Tail"),
        p("B/y", "Zephyr Tail", group="B/Zephyr"),
        p("A/z", "Zephyr-1", "Zephyr Tail Probe", group="A/x"),
        p("B/Zephyr", "Zephyr"),
    ],
    "neighbours with no other name": [
        p("A/x", "Vindby", "None", at=(60, 10)),
        p("A/y", "Stormnes", "None", at=(60, 10.1)),
    ],
    "neighbours with like equipment": [
        p("A/x", "Radio beacon receiver at Vindby", at=(60, 10)),
        p("B/y", "Radio beacon receiver at Stormnes", at=(60, 10.03)),
    ],
    "site and its annex": [
        p("A/VBY", "Vindby", at=(60, 10)),
        p("A/VBE", "Vindby East", at=(60, 10.1)),
        p("B/y", "Vindby", at=(60, 10.05)),
    ],
    "telescopes of one observatory": [
        p(f"{path}/t", f"Vindby Observatory {name}", at=(60, 10), host="Telescope")
        for path, name in (("A", "Schmidt Telescope"), ("B", "Coudé Telescope"))
    ],
}


@pytest.mark.parametrize("case", TWINS)
def test_twins_are_one(case):
    assert are_one(*TWINS[case])


@pytest.mark.parametrize("case", STRANGERS)
def test_look_alikes_stay_apart(case):
    assert not are_one(*STRANGERS[case])


@pytest.mark.parametrize(
    ("path", "title", "label"),
    [
        ("A/RING/VBY", "Beacon receiver (RING) station at Vindby", "Vindby"),
        ("A/RING/VBY", "RING Magnetometer Vindby station", "Vindby"),
        ("A/VB760_Vindby", "VB760 Vindby, Norway", "Vindby, Norway"),
        ("A/VB060_Vindby", "VB060 Vindby, Norway", "Vindby, Norway"),
        ("A/Vindby_Island", "Vindby_Island", "Vindby Island"),
        ("A/V80", "RING V80", "RING V80"),
    ],
)
def test_site_is_labelled_by_its_place(path, title, label):
    site = p(path, title, at=(60, 10))
    assert named(identify(site), site).label == label


def test_craft_is_in_the_missions_of_all_its_records():
    twin = p("B/z", "Zephyr-1")
    groups = meanings(identify(*MISSION, twin))[twin.id].groups
    assert [group.label for group in groups] == ["Zephyr"]


def test_site_is_only_in_the_networks_of_its_own_record():
    member, guest = p("A/x", "Vindby", at=(60, 10), group="A/Ring"), p("B/y", "Vindby", at=(60, 10))
    meant = meanings(identify(p("A/Ring", "Ring"), member, guest))
    assert meant[member.id].craft == meant[guest.id].craft
    assert [len(meant[each.id].groups) for each in (member, guest)] == [1, 0]
    assert meant[guest.id].parents == (identifier("A/Ring"),)


def test_tree_has_no_cycle_where_groups_name_each_other():
    ring, arc = p("A/Ring", "Ring", group="A/Arc"), p("A/Arc", "Arc", group="A/Ring")
    meant = meanings(identify(ring, arc, leaf := p("A/x", "Vindby", group="A/Ring")))
    assert [meant[each.id].parents for each in (ring, arc, leaf)] == [(), (), (ring.id,)]


@pytest.mark.parametrize(
    ("record", "label"),
    [
        (p("A/x", "The Zephyr Spacecraft"), "Zephyr"),
        (p("A/x", "Zonal Wind Explorer (ZWE)"), "ZWE"),
        (p("A/x", "Zonal Wind and Energy Explorer", "ZWEE"), "ZWEE"),
        (p("A/RING/VBY", "RING Vindby Geomagnetic Observatory (VBY)", at=(60, 10)), "Vindby"),
    ],
)
def test_label_is_the_name_that_people_say(record, label):
    assert named(identify(record), record).label == label


def test_namesakes_have_labels_of_their_own_and_their_name_means_both():
    sites = [p("A/x", "Vindby", at=(66, 110)), p("B/y", "Vindby", at=(-66, 110))]
    found = identify(*sites, p("C/z", "Kaze", "Vindby"))
    labels = [named(found, site).label for site in sites]
    assert labels == ["Vindby (66.0°N 110.0°E)", "Vindby (66.0°S 110.0°E)"]
    meant = meanings(found)[key_of_name("vindby")]
    assert [meant.craft.value, *meant.namesakes] == [site.id for site in sites]


def test_twins_whose_positions_contradict_each_other_lead_the_queue():
    sites = [p("A/x", "Vindby", at=(66, 110)), p("B/y", "Vindby", at=(-66, 110))]
    first, second = doubtful_pairs(identify(*STRANGERS["alternate name alone"], *sites))
    assert (first.one.record, first.other.record) == tuple(sites)
    assert "lost a sign" in first.against[0]
    assert (second.other.title, second.against) == ("Zephyr", ())


def test_aliases_chain_through_a_name_that_nothing_bears():
    rulings = Rulings({"Kaze": "Between", "between": "Zephyr", "Stray": "Zephyr"})
    things = [mention("KAZE"), p("A/x", "Zephyr")]
    assert are_one(*things, rulings=rulings)
    assert identify(*things, rulings=rulings).unknown == {"Stray"}


def test_parted_pair_is_not_joined_through_a_third():
    records = [p(f"{authority}/x", "Zephyr") for authority in "ABC"]
    assert not are_one(*records, rulings=Rulings(pairs={(records[0].id, records[1].id): False}))


def test_identifier_without_a_record_joins_the_craft_that_it_ends_in():
    lost, stray = identifier("B/Zephyr/2"), identifier("B/Kaze")
    found = identify(craft := p("A/x", "Zephyr-2"), missing={lost: "", stray: ""})
    assert [found.named[key].value for key in (lost, stray)] == [craft.id, stray]
