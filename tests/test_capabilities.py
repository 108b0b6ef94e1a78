import pytest

from indexing.capabilities import capabilities
from indexing.record import Reformatting, ServiceOptions


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, []),
        ({"subsetting": ["variable"]}, ["has_variables"]),
        ({"subsetting": ["spatial"]}, ["has_spatial_subsetting"]),
        ({"subsetting": ["temporal"]}, ["has_temporal_subsetting"]),
        ({"reformattings": [Reformatting("HDF5", ["CSV"])]}, ["has_formats"]),
        ({"reformattings": [Reformatting("NETCDF-4", ["netCDF-4"])]}, []),
        ({"input_formats": ["HDF4"], "output_formats": ["ASCII"]}, ["has_formats"]),
        ({"interpolation": ["Nearest Neighbor"]}, ["has_transforms"]),
        ({"output_projections": ["Geographic", "Mercator"]}, ["has_transforms"]),
        ({"input_projections": ["Geographic"], "output_projections": ["Geographic"]}, []),
    ],
)
def test_service_options_give_capabilities(options, expected):
    assert capabilities([ServiceOptions(**options)], linked_variables=False) == expected


def test_linked_variable_needs_no_service():
    assert capabilities([], linked_variables=True) == ["has_variables"]


def test_two_services_with_one_projection_each_do_not_transform():
    services = [ServiceOptions(output_projections=[name]) for name in ("Geographic", "Mercator")]
    assert capabilities(services, linked_variables=False) == []
