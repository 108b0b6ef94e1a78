"""How to get the data: access points by protocol, and the form that builds a request."""

from dataclasses import dataclass
from typing import NamedTuple, Self

from django.http import QueryDict

from indexing.catalog.context import Context
from indexing.record import AccessPoint, Protocol, Record
from indexing.search.facets import PROTOCOLS
from portal.landing.selection import Subset
from portal.landing.service_requests import RequestForm, can_build

_PREFIX = "request"  # the form has a `format`, and so has the page


class Way(NamedTuple):
    label: str
    points: list[AccessPoint]


class Endpoint(NamedTuple):
    point: AccessPoint
    owner: Record  # the record itself, or a service that serves it

    @property
    def label(self) -> str:
        name = self.owner.title if self.owner.service else self.point.name
        return f"{self.point.protocol}: {name}" if name else self.point.protocol


@dataclass(frozen=True)
class Builder:
    """One form at a time, since each may offer a thousand variables."""

    endpoints: list[Endpoint]
    chosen: int
    form: RequestForm

    @classmethod
    def of(
        cls, context: Context, parameters: QueryDict, subset: Subset | None = None
    ) -> Self | None:
        record = context.record
        owners = (*context.services, record)
        endpoints = [Endpoint(p, owner) for owner in owners for p in owner.access if can_build(p)]
        if not endpoints:
            return None
        numbers = {str(number): number for number in range(len(endpoints))}
        chosen = numbers.get(parameters.get("endpoint", ""), 0)
        point, owner = endpoints[chosen]
        form = RequestForm(
            parameters if f"{_PREFIX}-operation" in parameters else None,
            point=point,
            options=owner.service,
            variables=record.variables,
            version=owner.version if owner.service else "",
            prefix=_PREFIX,
            subset=subset,
        )
        return cls(endpoints, chosen, form)

    @property
    def point(self) -> AccessPoint:
        return self.endpoints[self.chosen].point


def ways(record: Record) -> list[Way]:
    """Plain downloads come first: they need nothing but a browser."""
    protocols = dict.fromkeys([Protocol.HTTP, *Protocol])
    return [
        Way("Web" if protocol is Protocol.HTTP else PROTOCOLS.label(protocol), points)
        for protocol in protocols
        if (points := [point for point in record.access if point.protocol is protocol])
    ]
