"""The shapes of the reading API's parameters and answers."""

from datetime import datetime
from typing import Any

from ninja import Field, Schema
from pydantic import create_model

from indexing.search.facets import FACETS, Facet
from indexing.search.interpretation import StepKind
from indexing.search.query import SORTS


class Shaping(Schema):
    q: str = Field("", description='All words must match; "phrase", NOT, OR, (…), prefix* work')
    interpret: bool = Field(
        False, description="Read `q` as the search page does; adds `understood` and `near`"
    )
    literal: list[str] = Field([], description="The `key` of a step of `understood` to undo")
    start: str = Field("", description="Data cover some time from this year, month, day or time")
    end: str = Field("", description="Data cover some time through this year, month, day or time")
    bbox: str = Field("", description="west,south,east,north in degrees")
    cadence_max: str = Field("", description="That cadence or a finer one, such as PT1M")
    series: str = Field("", description="The key of a series, from a link of the search page")
    station: str = Field("", description="longitude,latitude of a station, as the map links to it")
    sort: str = Field("relevance", description=f"{', '.join(SORTS)}; a leading - reverses")
    limit: int = Field(20, ge=0, le=200, description="Hits per page")
    facets: str | None = Field(None, description="Comma-separated facets to count; default all")
    facet_limit: int = Field(20, ge=0, le=1_000, description="Values per facet")
    after: str = Field("", description="Where to continue; take it from `next`")


def _filter(facet: Facet) -> Any:
    # Values are listed for readers of the description. Query checks them, and is more lenient.
    listed = {"enum": list(facet.vocabulary)} if facet.closed and facet.vocabulary else {}
    items: Any = {"items": {"type": "string", **listed}}
    return Field(
        [], description=f"{facet.label}; repeat for any of several", json_schema_extra=items
    )


_filters: dict[str, Any] = {name: (list[str], _filter(facet)) for name, facet in FACETS.items()}
SearchParameters = create_model("SearchParameters", __base__=Shaping, **_filters)


class Coverage(Schema):
    start: datetime | None
    end: datetime | None
    ongoing: bool


class Hit(Schema):
    id: str
    title: str
    kind: str
    standard: str
    url: str
    doi: str
    platforms: list[str]
    measurement_types: list[str]
    coverage: Coverage | None
    outdated: bool = Field(description="Deprecated or expired")


class FacetValue(Schema):
    value: str
    label: str
    count: int
    selected: bool


class NearHit(Hit):
    missing: list[str] = Field(description="The words that it lacks")


class Understood(Schema):
    kind: StepKind
    key: str = Field(description="Pass it as `literal` to undo the step")
    words: str = Field(description="As typed")
    meaning: str = Field(description="What they were taken for")
    phrases: list[str] = Field(description="What is sought besides")
    choices: list[str] = Field(description="The meanings of an acronym that hits have")
    start: str
    end: str
    bbox: str
    region: str
    overruled: bool = Field(description="Not applied, as `start`, `end` or `bbox` was given")


class SearchAnswer(Schema):
    total: int
    results: list[Hit]
    facets: dict[str, list[FacetValue]]
    left_out: dict[str, int] = Field(
        {}, description="For `time` and `bbox`, if set: records that match the rest but have none"
    )
    next: str | None = Field(description="The address of the next page")
    ignored: list[str] = Field(description="Parameters of the request that mean nothing here")
    understood: list[Understood] = Field([], description="With `interpret`: what was made of `q`")
    near: list[NearHit] = Field(
        [], description="With `interpret`, if few records match: partial matches, never counted"
    )


class NamedValue(Schema):
    value: str = Field(description="What the facet's filter takes")
    label: str


class Service(Schema):
    id: str
    title: str
    url: str
    access: list[dict[str, Any]] = Field(description="As in the service's own record")
    options: dict[str, Any] | None = Field(description="The `service` of its own record")


class RecordAnswer(Schema):
    """The Record's own fields, and what it has through its links."""

    url: str = Field(description="The landing page")
    changed: datetime = Field(description="When the catalogue last changed it")
    platforms: list[NamedValue]
    instruments: list[NamedValue]
    inherited: list[str] = Field(description="Fields that it has from its parent")
    capabilities: list[str]
    services: list[Service]


class Problem(Schema):
    detail: str
    errors: dict[str, str] = Field({}, description="The cause for each bad parameter")
