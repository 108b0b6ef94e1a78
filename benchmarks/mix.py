"""The searches that are timed, and the facets that both sides count for them."""

MAIN_FACETS = ("kind", "measurement_type", "platform", "iso_topic")
UNFOLDED_FACETS = ("region", "instrument", "data_format", "access")
# The page always counts these, to choose the three that it opens beside the tabs for `kind`.
WORD_FACETS = (*MAIN_FACETS, "keyword")
MIX_FACETS = (*MAIN_FACETS, *UNFOLDED_FACETS)

Search = dict[str, list[str]]

WORD_SEARCHES: list[Search] = [
    {"q": [words]}
    for words in (
        "plasma",
        "aurora",
        "voyager",
        "magnetic field",
        "solar wind",
        "electron density",
        "cosmic ray",
        "proton temperature velocity",
    )
]


def searches(platform: str) -> list[Search]:
    """Among datasets, as the page searches. `platform` is one that has many."""
    magnetic = {"measurement_type": ["MagneticField"]}
    storms = {"start": ["2003-10-28"], "end": ["2003-10-31"]}
    nordic = {"bbox": ["5,58,31,71"]}
    return [
        {},
        {"q": ["magnetic field"]},
        {"q": ["solar wind"], **magnetic},
        {"q": ["voyager plasma"]},
        {"q": ['"solar wind"']},
        {"q": ["electron density"], "region": ["Earth.Magnetosphere"]},
        {"q": ["proton temperature velocity"]},
        {"q": ["aurora OR corona"]},
        {"q": ["magnet*"]},
        {"q": ["data"]},
        magnetic,
        {"measurement_type": ["MagneticField", "Waves"]},
        {"platform": [platform]},
        {"platform": [platform], **magnetic},
        {"platform": [platform], **magnetic, **storms},
        {"region": ["Earth"], "data_format": ["CDF"], "access": ["HAPI"], **magnetic},
        storms,
        {"start": ["1969-01-01"], "end": ["1969-12-31"]},
        {"q": ["energy flux"], "start": ["2015-01-01"]},
        nordic,
        {"bbox": ["-180,60,180,90"], **magnetic},
        {"q": ["magnetic"], **nordic, "start": ["2010-01-01"], "end": ["2020-12-31"]},
    ]


def page_parameters(search: Search) -> Search:
    return {"kind": ["dataset"], "open": list(UNFOLDED_FACETS), **search}


def typed_parameters(search: Search) -> Search:
    """As the search box sends them, with no further facet opened."""
    return {"kind": ["dataset"], **search}
