"""What a visitor asks of a service, whatever its protocol."""

from dataclasses import dataclass
from enum import Enum, auto

from indexing.record import Footprint
from indexing.times import Period


class Step(Enum):
    OVERVIEW = auto()  # what the server has
    DESCRIPTION = auto()  # how some of it is laid out
    DATA = auto()


@dataclass(frozen=True)
class Request:
    step: Step
    layers: tuple[str, ...] = ()  # or coverages, feature types, variables
    box: Footprint | None = None
    time: Period | None = None
    projection: str = ""  # such as EPSG:4326
    format: str = ""
    file: str = ""  # below an OPeNDAP folder
    time_name: str = ""  # of the property or axis that holds the time
    time_units: str = ""  # of that axis, such as "days since 1970-01-01"
