"""OPeNDAP datasets, and the folders of a Hyrax server, with xarray."""

import re
from collections.abc import Iterator
from itertools import islice

from indexing import places
from indexing.record import Protocol
from indexing.times import iso_time
from portal.landing.snippets.code import Snippet, Wanted, fill
from portal.landing.snippets.folders import WALKING_IMPORTS, walking

_RESPONSE = re.compile(r"(?:\.dmr)?\.(?:html|dds|das|dmr|info)$")
_ON_A_SERVER = re.compile(r"/(?:opendap|hyrax|dodsC?|dap4?|griddap|nph-\w+)/(?!hyrax/$).", re.I)
_ABOUT_A_SERVER = re.compile(r"(?:opendap|hyrax|dodsC?)\b[^.]*(?:\.html)?$", re.I)

_DATASET = """\
import xarray as xr

url = $url
data = xr.open_dataset(url)
"""
_LISTING = r"""from urllib.request import urlopen

import xarray as xr

top = $url

def listing(folder):
    page = urlopen(folder + 'contents.html').read().decode(errors='replace')
    links = re.findall(r'href="(\w[^":?/]*?)(?:(/)contents\.html|\.dds|\.dmr\.html)"', page)
    return {folder + name + slash for name, slash in links}
"""
_GRANULES = "data = [xr.open_dataset(url) for url in files[:most]]\n"
_TICKED = """\
ticked = [name for name in $ticked if name in data]
data = data[ticked] if ticked else data
"""
_TIME = """\
if 'time' in data.indexes:
    data = data.sel(time=slice($first, $last))
"""
_BOX = """\
west, south, east, north = $edges
for name, axis in data.indexes.items():
    if name in ('lat', 'latitude'):
        data = data.isel({name: (south <= axis) & (axis <= north)})
    elif name in ('lon', 'longitude'):
        data = data.isel({name: (axis - west) % 360 <= east - west})
"""


def datasets(wanted: Wanted) -> Iterator[Snippet]:
    written = (_snippet(point.url, wanted) for point in wanted.points(Protocol.OPENDAP))
    return islice(filter(None, written), 1)


def _snippet(url: str, wanted: Wanted) -> Snippet | None:
    base = re.split("[?#]", url.strip())[0]
    folder, _, name = base.rpartition("/")
    if name == "contents.html" or (not name and _ON_A_SERVER.search(base)):
        listing = fill(WALKING_IMPORTS + _LISTING, url=f"{folder}/")
        code = listing + walking(wanted) + _GRANULES
        return Snippet("List and open files through OPeNDAP", "xarray netCDF4", code)
    # A THREDDS catalogue does not give the addresses of its files away.
    is_page = not name or name.startswith(("catalog.", "index.")) or folder.endswith("/")
    if is_page or _ABOUT_A_SERVER.match(name):
        return None
    subset, box = wanted.subset, wanted.subset.box
    first, last = (iso_time(m).removesuffix("Z") for m in subset.time) if subset.time else ("", "")
    cuts = ((_TICKED, subset.variables), (_TIME, subset.time), (_BOX, box))
    code = fill(
        _DATASET + "".join(cut for cut, chosen in cuts if chosen) + "print(data)\n",
        url=_RESPONSE.sub("", base),
        ticked=list(subset.variables),
        first=first,
        last=last,
        edges=box and (box.west, box.south, places.unrolled_east(box), box.north),
    )
    return Snippet("Open through OPeNDAP", "xarray netCDF4", code, takes_variables=True)
