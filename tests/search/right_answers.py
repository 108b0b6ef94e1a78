"""How many hits some searches have in the SPASE corpus."""

_ACE = "platform=spase://SMWG/Observatory/ACE"
_STORMS = "start=2003-10-28&end=2003-10-31"
_AMONG_DATASETS = {
    "": 3_400,
    "measurement_type=MagneticField": 719,
    "measurement_type=MagneticField&measurement_type=Waves": 782,
    _ACE: 201,
    f"{_ACE}&measurement_type=MagneticField": 19,
    "platform=spase://SMWG/Observatory/MMS": 234,
    "platform=spase://SMWG/Observatory/MMS/1": 84,
    "region=Earth": 1_790,
    "region=Earth.Magnetosphere": 896,
    _STORMS: 864,
    f"{_STORMS}&measurement_type=MagneticField": 87,
    "start=1969&end=1969": 57,
    "start=1859&end=1859": 1,
}
RIGHT_ANSWERS = {"": 13_557} | {f"kind=dataset&{key}": n for key, n in _AMONG_DATASETS.items()}


def totals(catalogue):
    return {key: catalogue.search(f"{key}&facets=")["total"] for key in RIGHT_ANSWERS}
