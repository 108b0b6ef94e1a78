"""Requests to an OPeNDAP server, in the DAP2 form that all of them answer."""

import re
from urllib.parse import quote, urlsplit

from indexing.names import name_key
from indexing.times import UNIT_SECONDS, Period, parse_period
from portal.landing.service_requests.request import Request, Step

OPERATIONS = {Step.OVERVIEW: "Attributes", Step.DESCRIPTION: "Structure", Step.DATA: "Data"}

_STEP_SUFFIXES = {Step.OVERVIEW: ".das", Step.DESCRIPTION: ".dds", Step.DATA: ".dods"}
_FORMAT_SUFFIXES = {
    "ascii": ".ascii",
    "csv": ".csv",
    "binary": ".dods",
    "netcdf": ".nc",
    "netcdf3": ".nc",
    "netcdf4": ".nc4",
    "json": ".json",
    "geotiff": ".tiff",
}
_ON_EVERY_SERVER = (".ascii", ".dods")  # the other suffixes are Hyrax's
_THREDDS = re.compile(r"/dodsC(?:/|$)|/thredds/catalog/")
_TIME_UNITS = re.compile(r"(second|minute|hour|day)s? since (.+)", re.I)
_RESPONSE = re.compile(r"\.(?:dmr\.html|dmr\.xml|html|info|das|dds|ddx|dmr|dods|dap|ascii)$")
_FOLDER = re.compile(r"(?:^|/)(?:(?:contents|catalog|index)\.(?:html|xml)|opendap|hyrax|dodsC)?$")
_LISTING = re.compile(r"(?:contents|catalog|index)\.(?:html|xml)$")


def is_folder(url: str) -> bool:
    """A server's root or a listing, which names no dataset yet."""
    return _FOLDER.search(urlsplit(url).path) is not None


def is_thredds(url: str) -> bool:
    """It has neither Hyrax's formats nor its functions, so it cuts only by array index."""
    return _THREDDS.search(urlsplit(url).path) is not None


def is_time_axis(units: str) -> bool:
    return _TIME_UNITS.fullmatch(units) is not None


def suffix(format_name: str, url: str = "") -> str:
    """Empty for a format that the server has no response for."""
    found = _FORMAT_SUFFIXES.get(name_key(format_name), "")
    return found if found in _ON_EVERY_SERVER or not is_thredds(url) else ""


def address(url: str, request: Request) -> str:
    """A ValueError says why the request cannot be made."""
    parts = urlsplit(url)
    if is_folder(url):
        folder = _LISTING.sub("", parts.path).rstrip("/") + "/"
        path = folder.replace("/thredds/catalog/", "/thredds/dodsC/")
        path += quote(request.file.lstrip("/"))
        query = ""
    else:
        path, query = _RESPONSE.sub("", parts.path), parts.query
    path += suffix(request.format, url) or _STEP_SUFFIXES[request.step]
    return parts._replace(path=path, query=_constraint(request) or query, fragment="").geturl()


def _constraint(request: Request) -> str:
    # A name is escaped for the constraint's grammar, and then the whole again for the address.
    names = [quote(name, safe="/") for name in request.layers]
    if (request.box or request.time) and not names:
        raise ValueError("Choose the variables to cut to the area or time.")
    # Plain DAP2 subsets by array index. Only these server functions take an axis's values.
    during = _during(request, request.time) if request.time else ""
    if box := request.box:
        edges = ",".join(f"{edge:.9g}" for edge in (box.north, box.west, box.south, box.east))
        names = [f"geogrid({name},{edges}{during})" for name in names]
    elif during:
        names = [f"grid({name}{during})" for name in names]
    return quote(",".join(names), safe=",/()")


def _during(request: Request, time: Period) -> str:
    if not (request.time_name and (units := _TIME_UNITS.fullmatch(request.time_units))):
        raise ValueError(
            "To cut to a time, give the time axis and its units, like “days since 1970-01-01”. "
            "The Attributes operation shows them."
        )
    epoch, unit = parse_period(units[2]).first, UNIT_SECONDS[units[1].lower()]
    first, last = ((m.replace(microsecond=0) - epoch).total_seconds() / unit for m in time)
    return f',"{first:.15g}<={quote(request.time_name, safe="/")}<={last:.15g}"'
