import pytest
from hypothesis import given
from hypothesis import strategies as st

from indexing.vocab.targets import region_of_target


@pytest.mark.parametrize(
    ("name", "target_type", "region"),
    [
        ("MARS", "Planet", "Mars"),
        ("Phobos", "", "Mars.Phobos"),
        ("Moon", "Satellite", "Earth.Moon"),
        ("Jupiter I (Io)", "Satellite", "Jupiter.Io"),
        ("S/2003 J 12", "Satellite", "Jupiter.S/2003 J 12"),
        ("Europa", "Satellite", "Jupiter.Europa"),
        ("52 Europa", "Asteroid", "Asteroid.Europa"),
        ("Atlas", "Star", "Star.Atlas"),
        ("(101955) Bennu", "Asteroid", "Asteroid.Bennu"),
        ("BENNU", "Small Body", "Asteroid.Bennu"),
        ("433 EROS", "", "Asteroid.Eros"),
        ("65803 Didymos (1996 GT)", "Asteroid", "Asteroid.Didymos"),
        ("(243) Ida I (Dactyl)", "Asteroid", "Asteroid.Ida.Dactyl"),
        ("(51914) 2001 QM70", "Asteroid", "Asteroid.2001 QM70"),
        ("2001 QM70", "Asteroid", "Asteroid.2001 QM70"),
        ("(134340) Pluto", "Dwarf Planet", "Pluto"),
        ("1 Ceres", "Dwarf Planet", "Asteroid.Ceres"),
        ("136199 Eris", "Dwarf Planet", "Trans-Neptunian object.Eris"),
        ("67P/CHURYUMOV-GERASIMENKO 1 (1969 R1)", "Comet", "Comet.67PChuryumovGerasimenko"),
        ("9P/TEMPEL 1 (1867 G1)", "", "Comet.9P/Tempel 1"),
        ("9P/1867 G1 (Tempel 1)", "Comet", "Comet.9P/Tempel 1"),
        ("C/2012 S1 (ISON)", "Comet", "Comet.C/2012 S1 (ISON)"),
        ("Multiple Cometary Nuclei", "Comet", "Comet"),
        ("SOLAR_WIND", "Plasma Stream", "Heliosphere"),
        ("F Ring of Saturn", "Ring", "Saturn.Rings"),
        ("Jupiter System", "Planetary System", "Jupiter"),
        ("Sun. DEPRECATED. Replaced by star.sun", "Star", "Sun"),
        ("PSR J0437.4", "Star", "Star.PSR J0437 4"),
        ("TRAPPIST-1e", "Planet", "Exoplanet.TRAPPIST-1e"),
        ("Mars Laboratory Analog", "Laboratory Analog", None),
        ("DARK SKY", "Calibration Field", None),
        ("CAL LAMPS", "", None),
        ("Unknown", "Asteroid", None),
    ],
)
def test_a_target_has_its_place_in_the_tree(name, target_type, region):
    assert region_of_target(name, target_type) == region


@given(
    st.text("12 .()/PSJIVax-", max_size=14), st.sampled_from(["", "Asteroid", "Comet", "Planet"])
)
def test_no_name_makes_an_empty_step(name, target_type):
    region = region_of_target(name, target_type)
    assert region is None or all(step.strip() for step in region.split("."))
