"""Paths on a provider's own disks. They lead a visitor nowhere, and are not for the public."""

import re

from msgspec.structs import replace

from indexing.record import Record

_PATH = re.compile(r"file:|[a-z]:[\\/]|\\\\\w|~?/[^/\s]", re.I)
_NETWORK_ADDRESS = re.compile(r"(?!file:)[a-z][a-z\d+.-]+://", re.I)
# Elsewhere a leading slash may start the name of a variable in a file, or a unit.
_PLACES = re.compile(r"(?:url|urls|uri|urlvalue|linkage|resource|file_?name)$", re.I)


def is_storage_path(text: str) -> bool:
    return _PATH.match(text) is not None


def names_storage(element: str, text: str) -> bool:
    """Whether the value of an element or member of an original is such a path."""
    if element == "file_location":
        return bool(text) and not _NETWORK_ADDRESS.match(text)
    return is_storage_path(text) and _PLACES.search(element) is not None


def remove_from(record: Record) -> int:
    """Gives the number of addresses that were such paths. A file keeps its bare name."""
    before = len(record.access) + len(record.links)
    record.access = [point for point in record.access if not is_storage_path(point.url)]
    record.links = [link for link in record.links if not is_storage_path(link.url)]
    record.files = [
        replace(file, name=re.split(r"[\\/]", file.name)[-1])
        if is_storage_path(file.name)
        else file
        for file in record.files
    ]
    return before - len(record.access) - len(record.links)
