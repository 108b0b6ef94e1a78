"""Records and hits as JSON."""

from typing import Any

import msgspec
from django.http import HttpRequest
from django.utils import timezone

from indexing.catalog.describing import Described
from indexing.record import Record
from indexing.search.card import Card
from indexing.spans import extent
from portal.site import absolute, record_path


def hit_json(request: HttpRequest, card: Card) -> dict[str, Any]:
    whole = extent(card.spans)
    return {
        "id": card.id,
        "title": card.title,
        "kind": card.kind,
        "standard": card.standard,
        "url": absolute(request, record_path(card.id)),
        "doi": card.doi,
        "platforms": card.platforms,
        "measurement_types": card.measurement_types,
        "coverage": whole and {"start": whole.start, "end": whole.end, "ongoing": whole.ongoing},
        "outdated": bool(card.standing(timezone.now())),
    }


def record_json(request: HttpRequest, described: Described) -> dict[str, Any]:
    """The Record's own fields, and what it has through its links."""
    context = described.context
    return msgspec.to_builtins(described.record) | {  # type: ignore[no-any-return]
        "url": absolute(request, record_path(described.entry.identifier)),
        "changed": msgspec.to_builtins(described.entry.changed),
        "platforms": [{"value": p.craft.value, "label": p.craft.label} for p in context.platforms],
        "instruments": [
            {"value": i.named.value, "label": i.named.label} for i in context.instruments
        ],
        "inherited": context.inherited,
        "capabilities": context.capabilities,
        "services": [_service(request, service) for service in context.services],
    }


def _service(request: HttpRequest, service: Record) -> dict[str, Any]:
    return {
        "id": service.id,
        "title": service.title,
        "url": absolute(request, record_path(service.id)),
        "access": msgspec.to_builtins(service.access),
        "options": msgspec.to_builtins(service.service),
    }
