"""Requests to an OPeNDAP server, in the DAP2 form that all of them answer."""

import re
from urllib.parse import quote, urlsplit

from indexing.names import name_key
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
_RESPONSE = re.compile(r"\.(?:dmr\.html|dmr\.xml|html|info|das|dds|ddx|dmr|dods|dap|ascii)$")
_FOLDER = re.compile(r"(?:^|/)(?:(?:contents|catalog|index)\.(?:html|xml)|opendap|hyrax|dodsC)?$")
_LISTING = re.compile(r"(?:contents|catalog|index)\.(?:html|xml)$")


def is_folder(url: str) -> bool:
    """A server's root or a listing, which names no dataset yet."""
    return _FOLDER.search(urlsplit(url).path) is not None


def suffix(format_name: str) -> str:
    """Empty for a format that OPeNDAP has no response for."""
    return _FORMAT_SUFFIXES.get(name_key(format_name), "")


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
    path += suffix(request.format) or _STEP_SUFFIXES[request.step]
    return parts._replace(path=path, query=_constraint(request) or query, fragment="").geturl()


def _constraint(request: Request) -> str:
    # A name is escaped for the constraint's grammar, and then the whole again for the address.
    names = [quote(name, safe="/") for name in request.layers]
    if box := request.box:
        if not names:
            raise ValueError("Choose the variables to cut to the area.")
        # Plain DAP2 subsets by array index. Only this server function takes degrees.
        edges = ",".join(f"{edge:.9g}" for edge in (box.north, box.west, box.south, box.east))
        names = [f"geogrid({name},{edges})" for name in names]
    return quote(",".join(names), safe=",/()")
