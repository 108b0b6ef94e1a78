"""What a service declares that it can do, as far as a request address can ask for it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from indexing.record import AccessPoint, Protocol, ServiceOptions, Variable
from portal.landing.service_requests import ogc, opendap, projections
from portal.landing.service_requests.request import Step

# An operation or one of its parameters declares a kind of subsetting too.
_DECLARED_BY = {
    "spatial": {"spatial_subsetting", "bbox", "boundingbox"},
    "temporal": {"temporal_subsetting", "time", "timesequence"},
    "variable": {"variable_subsetting"},
}


@dataclass(frozen=True)
class Offer:
    """The mappings go from what a request says to what the form shows."""

    operations: dict[Step, str]
    version: str = ""
    takes_layers: bool = False
    layers: dict[str, str] = field(default_factory=dict)
    takes_box: bool = False
    takes_time: bool = False
    takes_file: bool = False
    projections: dict[str, str] = field(default_factory=dict)
    formats: list[str] = field(default_factory=list)
    time_axis: Variable | None = None  # of OPeNDAP data, if the record lists it


def can_build(point: AccessPoint) -> bool:
    if point.protocol is not Protocol.OPENDAP and point.protocol not in ogc.OPERATIONS:
        return False
    try:
        parts = urlsplit(point.url)
    except ValueError:
        return False
    return parts.scheme in ("http", "https") and bool(parts.hostname)


def offer_of(
    point: AccessPoint, options: ServiceOptions, variables: Sequence[Variable], version: str
) -> Offer:
    if point.protocol is Protocol.OPENDAP:
        return _opendap_offer(point, options, variables)
    return _ogc_offer(point, options, variables, version)


def _subsetting(options: ServiceOptions) -> set[str]:
    names = {operation.name.lower() for operation in options.operations}
    names |= {p.name.lower() for operation in options.operations for p in operation.parameters}
    implied = {kind for kind, signs in _DECLARED_BY.items() if signs & names}
    return implied | set(options.subsetting)


def _formats(point: AccessPoint, options: ServiceOptions) -> list[str]:
    outputs = [name for pair in options.reformattings for name in pair.outputs]
    return list(dict.fromkeys([*options.output_formats, *outputs, *point.formats]))


def _named(variables: Sequence[Variable]) -> dict[str, str]:
    return {variable.key or variable.name: variable.name for variable in variables}


def _opendap_offer(
    point: AccessPoint, options: ServiceOptions, variables: Sequence[Variable]
) -> Offer:
    subsetting = _subsetting(options)
    # Choosing variables is part of the protocol, unless the service lists its subsets without it.
    takes_layers = bool(subsetting & {"variable", "spatial"} if subsetting else variables)
    axis = next((each for each in variables if opendap.is_time_axis(each.units)), None)
    has_functions = not opendap.is_thredds(point.url)
    takes_time = has_functions and bool("temporal" in subsetting or axis)
    takes_layers |= takes_time
    return Offer(
        opendap.OPERATIONS,
        takes_layers=takes_layers,
        layers=_named(variables) if takes_layers else {},
        takes_box=has_functions and "spatial" in subsetting,
        takes_time=takes_time,
        takes_file=opendap.is_folder(point.url),
        formats=[name for name in _formats(point, options) if opendap.suffix(name, point.url)],
        time_axis=axis,
    )


def _ogc_offer(
    point: AccessPoint, options: ServiceOptions, variables: Sequence[Variable], version: str
) -> Offer:
    subsetting = _subsetting(options)
    queries = [ogc.parameters(url) for url in (point.url, *(op.url for op in options.operations))]
    versions = [*(query.get("version", "") for query in queries), version]
    version = next((stated for stated in versions if stated in ogc.VERSIONS[point.protocol]), "")
    names = [*point.keys, *(name for op in options.operations for name in op.resources)]
    names += ogc.layers_in(point.url)
    layers = {name: name for name in names if name}
    if not layers and "variable" in subsetting:
        layers = _named(variables)
    operations = _ogc_operations(point.protocol, options, bool(layers), bool(subsetting))
    if Step.DATA not in operations:
        return Offer(operations, version, takes_layers=len(operations) > 1, layers=layers)
    is_map, filters = point.protocol is Protocol.WMS, point.protocol is Protocol.WFS
    codes = {projections.code_in(label): label for label in options.output_projections}
    return Offer(
        operations,
        version,
        takes_layers=True,
        layers=layers,
        # There is no map without a box, and filters are part of every WFS.
        takes_box=is_map or filters or "spatial" in subsetting,
        takes_time=filters or "temporal" in subsetting,
        projections={
            code: label
            for code, label in codes.items()
            if code and (not is_map or projections.is_known(code))
        },
        formats=[name for name in _formats(point, options) if not is_map or ogc.media_type(name)],
    )


def _ogc_operations(
    protocol: Protocol, options: ServiceOptions, has_layers: bool, subsets: bool
) -> dict[Step, str]:
    """GetCapabilities, the declared operations, and the one that declared subsetting implies.

    Where a record lists layers and no operations, the protocol's mandatory ones are taken.
    """
    known = ogc.OPERATIONS[protocol]
    names = {operation.name for operation in options.operations}
    steps = {step for step, name in known.items() if name in names}
    if has_layers and not steps:
        steps = set(known)
    steps |= {Step.OVERVIEW, Step.DATA} if subsets else {Step.OVERVIEW}
    return {step: name for step, name in known.items() if step in steps}
