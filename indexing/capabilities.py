"""What a dataset can be asked for, worked out from the services and variables linked to it."""

from collections.abc import Sequence

from indexing.names import name_key
from indexing.record import ServiceOptions
from indexing.vocab.vocabulary import Term, Vocabulary

CAPABILITIES = Vocabulary(
    "capability",
    [
        Term(
            "has_variables",
            "Variables",
            "Its variables are described, or a service can deliver a choice of them.",
        ),
        Term("has_formats", "Choice of format", "A service can deliver it in another format."),
        Term("has_transforms", "Transforms", "A service can interpolate or reproject it."),
        Term("has_spatial_subsetting", "Subset by area", "A service can cut it to an area."),
        Term("has_temporal_subsetting", "Subset by time", "A service can cut it to a time range."),
    ],
)


def capabilities(services: Sequence[ServiceOptions], linked_variables: bool) -> list[str]:
    """The values of CAPABILITIES that hold for a dataset, in that vocabulary's order."""
    subsetting = {kind for service in services for kind in service.subsetting}
    holds = {
        "has_variables": linked_variables or "variable" in subsetting,
        "has_formats": any(map(_reformats, services)),
        "has_transforms": any(map(_transforms, services)),
        "has_spatial_subsetting": "spatial" in subsetting,
        "has_temporal_subsetting": "temporal" in subsetting,
    }
    return [capability for capability in CAPABILITIES if holds[capability]]


def _reformats(service: ServiceOptions) -> bool:
    paired = [name for pair in service.reformattings for name in (pair.input, *pair.outputs)]
    # Before UMM-S 1.3 there are no reformattings, only the two lists.
    return _several(paired or service.input_formats + service.output_formats)


def _transforms(service: ServiceOptions) -> bool:
    projections = service.input_projections + service.output_projections
    return bool(service.interpolation) or _several(projections)


def _several(names: Sequence[str]) -> bool:
    return len({name_key(name) for name in names if name}) > 1
