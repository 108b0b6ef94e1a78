"""Whether an address is a file, a folder of files, a service or only a web page.

Standards seldom say, so the form of the address has to tell. A doubtful one counts as a page.
"""

import re
from enum import StrEnum
from urllib.parse import SplitResult, urlsplit

from indexing.record import AccessPoint, Protocol, Record

_PLAIN = (Protocol.HTTP, Protocol.FTP, Protocol.S3)
_SCHEMES = ("http", "https", "ftp", "ftps", "s3")
_DATA_FILE = re.compile(
    r"\.(?:nc4?|cdf|cef|h5|he5|hdf[45]?|fits?|fts|grib2?|grb2?|bufr|csv|tsv|tab|txt|asc|dat|lst|"
    r"mat|sav|img|tiff?|geojson|gpkg|kmz|shp|parquet|xlsx?|vot|bsp|zip|tar|tgz|gz|bz2|xz|7z|z)$",
    re.I,
)
_PAGE_FILE = re.compile(r"\.(?:[sx]?html?|php|aspx?|jsp|cgi|pl|pdf|xml|png|gif|jpe?g)(?:/|$)", re.I)
_TREE = re.compile(
    r"[/._-](?:pub|ftp|files|archives?|\w*data\d*|l(?:evel)?_?\d\w*)(?=[/._-])", re.I
)
_SITE = re.compile(
    r"/(?:home|web|content|search|portal|catalog(?:ue)?|datasets?|sets?|records?|doi|cgi-bin|"
    r"\w*access|browse\w*|view\w*)/",
    re.I,
)
_CALLED_A_PAGE = re.compile(r"\b(?:(?:home|web ?)?page|web ?site|portal|search|form)\b", re.I)


class Target(StrEnum):
    FILE = "file"
    FOLDER = "folder"
    SERVICE = "service"
    PAGE = "web page"


def target_of(point: AccessPoint, record: Record) -> Target:
    if point.protocol not in _PLAIN:
        return Target.SERVICE
    parts = split(point)
    if parts.scheme not in _SCHEMES or not parts.hostname or _PAGE_FILE.search(parts.path):
        return Target.PAGE
    if _DATA_FILE.search(parts.path):
        return Target.FILE
    if not parts.scheme.startswith("http"):
        return Target.FOLDER if parts.path.strip("/") or parts.scheme == "s3" else Target.PAGE
    is_tree = not (parts.query or parts.fragment) and _is_tree(point, parts, record)
    return Target.FOLDER if is_tree else Target.PAGE


def split(point: AccessPoint) -> SplitResult:
    try:
        return urlsplit(point.url.strip())
    except ValueError:
        return urlsplit("")


def _is_tree(point: AccessPoint, parts: SplitResult, record: Record) -> bool:
    if not (path := parts.path.rstrip("/")):
        return False
    by_ftp = (split(other).path for other in record.access if other.protocol is Protocol.FTP)
    if path.startswith("/pub/") or any(path == other.rstrip("/") for other in by_ftp):
        return True
    if path == parts.path or _SITE.search(parts.path) or _CALLED_A_PAGE.search(point.name):
        return False
    # A deep path with a stated format is an archive's tree, whatever its steps are called.
    return bool(_TREE.search(parts.path) or (point.formats and path.count("/") > 2))
