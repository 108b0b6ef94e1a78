"""Completing a Record with the values that its standard cannot state but its content implies."""

from collections import Counter
from collections.abc import Iterable

from indexing.names import name_key
from indexing.record import Kind, Record
from indexing.vocab.crosswalk import crosswalks
from indexing.vocab.folding import fold
from indexing.vocab.terms import INSTRUMENT_TYPES

SCIENCE_FACETS = "PDS4 Science Facets"

_EARTH_SCIENCE = {"mmd", "umm", "dif", "iso19139"}
_KINDS_WITH_DATA = {Kind.DATASET, Kind.FILE, Kind.SERVICE}
_EARTH = "Earth"
_SPACE = "extraTerrestrial"
_WEATHER = "climatologyMeteorologyAtmosphere"
_GEOSCIENCE = "geoscientificInformation"
_GROUND = "Earth.Surface"
_NEUTRAL = {"NeutralGas", "Profile"}

_MEASUREMENTS = crosswalks("measurement_types")
_TOPICS = crosswalks("iso_topics")
_REGIONS = crosswalks("regions")
_WAVEBANDS = crosswalks("wavebands")


def complete(record: Record) -> None:
    """Fold the stated values, then add the implied ones and note them in `record.inferred`."""
    fold(record)
    if record.kind not in _KINDS_WITH_DATA:
        return
    # Only in Earth science is "Atmosphere" sure to be the Earth's.
    earthly = record.standard in _EARTH_SCIENCE
    gcmd = [keyword.path for keyword in record.keywords] if earthly else []
    if record.standard != "spase":
        _add(record, "measurement_types", _measurement_types(record, gcmd))
    if not record.wavebands:
        _add(record, "wavebands", _WAVEBANDS["gcmd"].of_paths(gcmd))
    if not record.iso_topics:
        topics = _TOPICS["gcmd"].of_paths(gcmd) if earthly else _space_science_topics(record)
        _add(record, "iso_topics", topics)
    if earthly and not record.regions:
        _add(record, "regions", _REGIONS["gcmd"].of_paths(gcmd) or _earth_if_located(record))


def measurement_types_of(instrument_types: Iterable[str]) -> list[str]:
    """What instruments of these types are sure to measure."""
    implied = _MEASUREMENTS["instrument_type"].of_terms(
        map(INSTRUMENT_TYPES.fold, instrument_types)
    )
    return list(dict.fromkeys(implied))


def _add(record: Record, field: str, implied: Iterable[str]) -> None:
    values: list[str] = getattr(record, field)
    if added := [value for value in dict.fromkeys(implied) if value not in values]:
        setattr(record, field, values + added)
        record.inferred.setdefault(field, []).extend(added)


def _measurement_types(record: Record, gcmd: list[tuple[str, ...]]) -> list[str]:
    facets = (keyword.path for keyword in record.keywords if keyword.vocabulary == SCIENCE_FACETS)
    quantities = (name for variable in record.variables for name in variable.quantities)
    names = (*quantities, *(step for path in gcmd for step in path))
    implied = [
        *_MEASUREMENTS["science_facet"].of_paths(facets),
        *measurement_types_of(record.instrument_types),
        *_main_measurements(gcmd),
        *_MEASUREMENTS["cf_name"].of_paths(name.split("_") for name in names if "_" in name),
        *_MEASUREMENTS["protocol"].of_terms(point.protocol for point in record.access),
    ]
    if record.wavebands and "wavebands" not in record.inferred:
        keywords = (step for keyword in record.keywords for step in keyword.path)
        implied += _MEASUREMENTS["with_waveband"].of_terms((*record.instrument_types, *keywords))
    return implied


def _main_measurements(gcmd: list[tuple[str, ...]]) -> list[str]:
    """A model that lists irradiance among thirty outputs is not a measurement of irradiance."""
    subjects = [path for path in gcmd if name_key(path[0]) == "earthscience"]
    implied = Counter(
        v for path in gcmd for v in dict.fromkeys(_MEASUREMENTS["gcmd"].of_paths([path]))
    )
    return [value for value, paths in implied.items() if 3 * paths >= len(subjects)]


def _space_science_topics(record: Record) -> list[str]:
    topics = [topic for region in record.regions for topic in _topics_of_region(region)]
    if measured := record.measurement_types:
        possible = {_SPACE, *_TOPICS["needed_measurement"].of_terms(measured)}
        # Light that is recorded under the aurora or in the magnetosphere tells of those.
        if not _NEUTRAL.intersection(measured) and _mostly_in_space(record.regions):
            possible.discard(_WEATHER)
        # Craft in orbit state the whole Earth as their region.
        if _GROUND not in record.regions:
            possible.discard(_GEOSCIENCE)
        topics = [topic if topic in possible else _SPACE for topic in topics]
    topics += _TOPICS["measurement_type"].of_terms(record.measurement_types)
    return topics or ([] if record.footprints else [_SPACE])


def _mostly_in_space(regions: list[str]) -> bool:
    return 2 * sum(_topics_of_region(region) == [_SPACE] for region in regions) >= len(regions)


def _topics_of_region(region: str) -> list[str]:
    while region:
        if topics := _TOPICS["region"].of_terms([region]):
            return topics
        region = region.rpartition(".")[0]
    return [_SPACE]


def _earth_if_located(record: Record) -> list[str]:
    return [_EARTH] if record.footprints or set(record.iso_topics) - {_SPACE} else []
