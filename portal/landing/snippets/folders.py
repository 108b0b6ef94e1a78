"""Listing an HTTP, FTP or S3 folder and downloading the files of the chosen days, with fsspec."""

from collections.abc import Iterator
from itertools import islice

from indexing.record import AccessPoint, Protocol
from portal.landing.snippets import earthdata
from portal.landing.snippets.addresses import Target, split, target_of
from portal.landing.snippets.code import Snippet, Wanted, fill

_MOST_FOLDERS = 3  # a record may list dozens of mirrors
_MOST_FILES, _FILES_IN_A_SAMPLE = 40, 3

WALKING_IMPORTS = """\
import re
from datetime import date, timedelta
"""
# It needs `top`, and `listing(folder)`, in which the names of folders end in a slash.
_WALKING = r"""
def day_in(name):
    '''As digits, from 2003, 2003/10, 20031028, 2003-10-28, or 2003301 for the 301st day.'''
    year = r'(?<!\d)(19\d\d|20\d\d)[-_/.]?'
    name = re.sub(
        year + r'([0-3]\d\d)(?!\d)',
        lambda found: str(date(int(found[1]), 1, 1) + timedelta(int(found[2]) - 1)),
        name.removeprefix(top),
    )
    dates = re.findall(year + r'(?:([01]\d)[-_/.]?(?:([0-3]\d)\d{0,6})?)?(?!\d)', name)
    return max(map(''.join, dates), key=len, default='')

first, last = $first, $last
most = $most  # files; raise this for more
folders, files = [top], []
for folder in folders:
    days = {name: day_in(name) for name in sorted(listing(folder))}
    # A file or folder lasts until the next one begins.
    begins = max((day for day in days.values() if day <= first), default='')
    for name, day in days.items():
        if begins <= day <= last or (name.endswith('/') and not day):
            (folders if name.endswith('/') else files).append(name)
    if len(files) > most or folders.index(folder) == 200:
        print(f'Stopped early, so there may be more than these in {top}')
        break
if not files:
    raise RuntimeError(f'Found no files for those days in {top}')
"""
_LISTING = r"""from pathlib import Path

import fsspec

{opening}

def listing(folder):
    for entry in fs.ls(folder, detail=True):
        name = entry['name'].rstrip('/')
        inside = name.removeprefix(folder.rstrip('/'))
        if inside.startswith('/') and not re.search(r'[?#]|/\.|\.html?\Z', inside):
            yield name + '/' * (entry['type'] == 'directory')
"""
_SAVING = r"""
directory = Path($directory)
directory.mkdir(parents=True, exist_ok=True)
data = []
for name in files[:most]:
    data.append(directory / re.sub(r'[^\w.-]', '_', name.removeprefix(top).lstrip('/')))
    fs.get_file(name, str(data[-1]))
    print(data[-1])
"""
_OPENING = "fs, top = fsspec.url_to_fs($url{options})"


def downloads(wanted: Wanted) -> Iterator[Snippet]:
    record = wanted.record
    if earthdata.collection(record):
        return  # its folders ask for a login, which earthaccess takes care of
    points = [point for point in record.access if target_of(point, record) is Target.FOLDER]
    by_path: dict[str, AccessPoint] = {}
    for point in sorted(points, key=lambda point: point.protocol is Protocol.FTP):
        by_path.setdefault(split(point).path.rstrip("/"), point)
    for point in islice(by_path.values(), _MOST_FOLDERS):
        library, opening = file_system(point)
        url = fsspec_address(point).rstrip("/") + "/"
        listing = fill(WALKING_IMPORTS + _LISTING.format(opening=opening), url=url)
        code = listing + walking(wanted) + fill(_SAVING, directory=wanted.directory)
        parts = split(point)
        name = parts.path.rstrip("/").rpartition("/")[2]
        yield Snippet(f"List and download {name or 'files'} from {parts.hostname}", library, code)


def file_system(point: AccessPoint) -> tuple[str, str]:
    """The library, and the template of the line that opens `$url`."""
    library, options = {
        "ftp": ("fsspec", ""),
        "ftps": ("fsspec", ", tls=True"),
        "s3": ("s3fs", ", anon=True"),
    }.get(split(point).scheme, ("fsspec aiohttp requests", ""))
    return library, _OPENING.format(options=options)


def fsspec_address(point: AccessPoint) -> str:
    """fsspec knows FTPS as FTP with an option, which `file_system` gives."""
    return point.url.strip().replace("ftps://", "ftp://", 1)


def walking(wanted: Wanted) -> str:
    """Code that finds the `files` of the wanted days, and opens no folder of other days."""
    time = wanted.time
    first, last = (m.date().isoformat().replace("-", "") for m in time) if time else ("0", "9999")
    most = _MOST_FILES if wanted.subset.time else _FILES_IN_A_SAMPLE
    return fill(_WALKING, first=first, last=last, most=most)
