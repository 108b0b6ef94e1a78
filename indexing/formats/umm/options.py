"""A service's options and operations, in every version's spelling."""

import re

from indexing.findings import Code
from indexing.formats.report import Report
from indexing.formats.text import distinct
from indexing.formats.umm import common
from indexing.formats.umm.members import Member
from indexing.formats.umm.terms import (
    AGGREGATIONS,
    INTERPOLATIONS,
    OPERATION_NAMES,
    SERVICE_TYPES,
    SUBSET_TYPES,
)
from indexing.record import Detail, Operation, OperationParameter, Reformatting, ServiceOptions

_EPSG_CODE = re.compile(r"(?:EPSG:*\s*)?(\d{4,6})", re.I)
_RESOURCE = "CoupledResource/DataResource"
_OPERATION_DETAILS = {
    "InvocationName": "Invocation name",
    "DistributedComputingPlatform": "Computing platforms",
    "OperationChainedMetadata|OperationChainMetadata/OperationChainName": "Chain",
    "OperationChainedMetadata|OperationChainMetadata/OperationChainDescription": "About the chain",
    "ConnectPoint/ResourceDescription": "Resource",
    "CoupledResource/DataResourceDOI": "Resource DOI",
    "CoupledResource/CouplingType": "Coupling",
    f"{_RESOURCE}/DataResourceIdentifier": "Resource identifier",
    f"{_RESOURCE}/DataResourceSourceType|DataResourceType": "Resource type",
    f"{_RESOURCE}/DataResourceTemporalExtent/DataResourceTimePoints/TimeValue|Value": "Times",
    f"{_RESOURCE}/RelativePath": "Relative path",
}


def read_options(umm: Member, report: Report) -> ServiceOptions:
    options = umm.first("ServiceOptions|Options")
    reformattings = _reformattings(options)
    methods = options.cells("VariableAggregationSupportedMethods|VariableAggregation")
    concatenation = ["Concatenate"] if options.has("Aggregation/Concatenate") else []
    return ServiceOptions(
        type=report.choice(umm.cell("Type"), SERVICE_TYPES) or "",
        subsetting=_subsetting(options, report),
        aggregation=concatenation + report.choices(methods, AGGREGATIONS),
        interpolation=report.choices(options.cells("InterpolationTypes"), INTERPOLATIONS),
        input_projections=_projections(options.all("SupportedInputProjections")),
        output_projections=_projections(
            options.all("SupportedOutputProjections|SupportedProjections")
        ),
        input_formats=distinct(
            options.texts("SupportedInputFormats") + [pair.input for pair in reformattings]
        ),
        output_formats=distinct(
            options.texts("SupportedOutputFormats|SupportedFormats")
            + [name for pair in reformattings for name in pair.outputs]
        ),
        reformattings=reformattings,
        max_granules=_max_granules(options, report),
        operations=[
            _operation(member, report)
            for member in umm.all("OperationMetadata")
            if isinstance(member.data, dict) and member.data
        ],
    )


def _subsetting(options: Member, report: Report) -> list[str]:
    listed = report.choices(options.cells("SubsetTypes"), SUBSET_TYPES)
    return [
        kind
        for kind in SUBSET_TYPES
        if kind in listed or options.has(f"Subset/{kind.capitalize()}Subset")
    ]


def _reformattings(options: Member) -> list[Reformatting]:
    """One for each input format, however many pairs name it."""
    outputs: dict[str, list[str]] = {}
    for pair in options.all("SupportedReformattings"):
        if source := pair.text("SupportedInputFormat"):
            named = pair.texts("SupportedOutputFormats|SupportedOutputFormat")
            outputs.setdefault(source, []).extend(named)
    return [Reformatting(source, distinct(named)) for source, named in outputs.items()]


def _projections(members: list[Member]) -> list[str]:
    """Each like "Geographic (EPSG:4326)", or the half of that which is known."""
    labels = []
    for projection in members:
        name = projection.text("ProjectionName") or projection.value
        match = _EPSG_CODE.fullmatch(projection.text("ProjectionAuthority|ProjectionEPSGCode"))
        code = f"EPSG:{match[1]}" if match else ""
        labels.append(f"{name} ({code})" if name and code else name or code)
    return distinct(labels)


def _max_granules(options: Member, report: Report) -> int | None:
    cell = options.cell("MaxGranules")
    number = report.number(cell)
    if cell is None or number is None:
        return None
    if not (0 <= number < 2**53 and number.is_integer()):
        report.warn(Code.VALUE, cell, f"“{cell.value[:100]}” is not a count; write it like 2000")
        return None
    return int(number)


def _operation(operation: Member, report: Report) -> Operation:
    name = report.choice(operation.cell("OperationName"), OPERATION_NAMES)
    details = operation.details(_OPERATION_DETAILS)
    for resource in operation.all(_RESOURCE):
        for kind in ("Spatial", "Temporal"):
            if amount := resource.phrase(f"{kind}Resolution", f"{kind}ResolutionUnit"):
                details.append(Detail(f"{kind} resolution", amount))
    return Operation(
        name=name or operation.text("InvocationName") or "Unnamed operation",
        description=operation.paragraphs("OperationDescription"),
        url=common.address(operation.first("ConnectPoint/ResourceLinkage"), report),
        parameters=[
            OperationParameter(
                parameter.text("ParameterName"),
                parameter.text("ParameterDescription"),
                parameter.text("ParameterDirection").upper(),
                parameter.flag("ParameterOptionality"),
                parameter.flag("ParameterRepeatability"),
            )
            for parameter in operation.all("Parameters|Parameter")
            if parameter.text("ParameterName")
        ],
        resources=distinct(
            coupled.text("ScopedName") or coupled.text("DataResource/DataResourceIdentifier")
            for coupled in operation.all("CoupledResource")
        ),
        details=details,
    )
