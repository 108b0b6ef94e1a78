"""Logical identifiers (LIDs): urn:agency:archive:bundle:collection:product, then ::version."""

import re

_LID = re.compile(r"urn(?::[^\s:,]+){3,}", re.I)
_BUNDLE_FIELDS = 4
_ARCHIVES = {
    "nasa:pds": "NASA Planetary Data System",
    "esa:psa": "ESA Planetary Science Archive",
    "jaxa:darts": "JAXA Data Archives and Transmission System",
    "isro:isda": "ISRO Science Data Archive",
    "kari:kpds": "KARI Planetary Data System",
}


def bare(identifier: str) -> str:
    """The LID of a LID or a LIDVID."""
    return identifier.partition("::")[0].strip()


def is_lid(text: str) -> bool:
    return _LID.fullmatch(text) is not None


def parent(lid: str) -> str:
    """The collection of a product or the bundle of a collection; empty for a bundle."""
    return lid.rpartition(":")[0] if is_lid(lid) and lid.count(":") >= _BUNDLE_FIELDS else ""


def agency(lid: str) -> str:
    """Such as nasa:pds."""
    return ":".join(lid.lower().split(":")[1:3])


def archive(lid: str) -> str:
    """The name of the archive that gave out the LID, if it is a known one."""
    return _ARCHIVES.get(agency(lid), "")
