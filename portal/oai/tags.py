"""Words kept with each entry for what only reading it can tell: formats that fit, and sets."""

from collections.abc import Iterable

from django.db.models import Q

XML, DATACITE = "xml", "datacite"
ISO_19139, ISO_19115_3 = "iso19139", "iso19115-3"  # the encoding of an original


def joined(tags: Iterable[str]) -> str:
    return f" {' '.join(sorted(tags))} "


def has(tag: str) -> Q:
    return Q(export_tags__contains=f" {tag} ")


def has_any_below(group: str) -> Q:
    return Q(export_tags__contains=f" {group}:")
