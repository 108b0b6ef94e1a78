"""What is behind an access point: a file of data, a folder of files, a service or a page.

Few records say which, so it is told from the protocol and the address.
"""

import re
from enum import Enum, auto

from indexing.record import AccessPoint, Protocol

FILE_PROTOCOLS = (Protocol.HTTP, Protocol.FTP, Protocol.S3)
_PATH = re.compile(r"[^:]*://[^/?#]*([^?#]*)(\?)?")
# THREDDS serves whole files under the first; code hosts show a page about a file under the second.
_FILE_SERVER, _FILE_VIEWER = "/fileServer/", re.compile(r"/[^/]+/[^/]+/(?:.+/-/|-/)?blob/")
_BYTES = "application/octet-stream"
# XML is left out: under that suffix are mostly feeds, catalogues and labels.
_SUFFIXES = {
    "application/fits": "fits fit fts",
    "application/geo+json": "geojson",
    "application/geopackage+sqlite3": "gpkg",
    "application/gml+xml": "gml",
    "application/gzip": "gz tgz",
    "application/json": "json",
    "application/pdf": "pdf",
    "application/vnd.apache.parquet": "parquet",
    "application/vnd.google-earth.kml+xml": "kml",
    "application/vnd.google-earth.kmz": "kmz",
    "application/vnd.ms-excel": "xls",
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": "xlsx",
    "application/x-7z-compressed": "7z",
    "application/x-bzip2": "bz2",
    "application/x-cdf": "cdf",
    "application/x-grib": "grib grib2 grb grb2",
    "application/x-hdf": "hdf h4",
    "application/x-hdf5": "hdf5 h5 he5",
    "application/x-netcdf": "nc nc4",
    "application/x-tar": "tar",
    "application/x-votable+xml": "vot",
    "application/x-xz": "xz",
    "application/zip": "zip",
    "image/gif": "gif",
    "image/jp2": "jp2",
    "image/jpeg": "jpg jpeg",
    "image/png": "png",
    "image/tiff": "tif tiff",
    "text/csv": "csv",
    "text/plain": "txt asc tab lst cef ict",
    "text/tab-separated-values": "tsv",
    "video/mp4": "mp4",
    _BYTES: "bin bufr dat img las laz mat sav sgy segy shp",
}
_MEDIA_TYPES = {suffix: name for name, listed in _SUFFIXES.items() for suffix in listed.split()}


class Behind(Enum):
    FILE = auto()
    FOLDER = auto()
    SERVICE = auto()
    PAGE = auto()


def behind(point: AccessPoint) -> Behind:
    if point.protocol not in FILE_PROTOCOLS:
        return Behind.SERVICE
    if media_type(point):
        return Behind.FILE
    path, has_query = _path(point)
    is_listing = path.endswith("/") and path != "/" and not has_query
    return Behind.FOLDER if is_listing or point.protocol is not Protocol.HTTP else Behind.PAGE


def media_type(point: AccessPoint) -> str:
    """That of the file at the address; empty if there is anything else."""
    path, _ = _path(point)
    if point.protocol not in FILE_PROTOCOLS or _FILE_VIEWER.match(path):
        return ""
    is_served_whole = _FILE_SERVER in path and not path.endswith("/")
    return _MEDIA_TYPES.get(path.rpartition(".")[2].lower(), _BYTES if is_served_whole else "")


def _path(point: AccessPoint) -> tuple[str, bool]:
    match = _PATH.match(point.url.strip())
    return (match[1], bool(match[2])) if match else ("", False)
