"""Downloading the files that a record names."""

from collections.abc import Iterator
from urllib.parse import unquote

from indexing.record import AccessPoint
from portal.export.facts import web_address
from portal.landing.snippets.addresses import Target, split, target_of
from portal.landing.snippets.code import Snippet, Wanted, fill
from portal.landing.snippets.folders import file_system, fsspec_address

_BY_URLLIB = """\
from pathlib import Path
from urllib.request import urlretrieve

"""
_FILES = """\
directory = Path($directory)
directory.mkdir(parents=True, exist_ok=True)
data = [urlretrieve(url, directory / name)[0] for name, url in files.items()]
"""
_BY_FSSPEC = """\
from pathlib import Path

import fsspec

{opening}
data = Path($directory, $name)
data.parent.mkdir(parents=True, exist_ok=True)
fs.get_file(top, str(data))
"""


def downloads(wanted: Wanted) -> Iterator[Snippet]:
    points = [p for p in wanted.record.access if target_of(p, wanted.record) is Target.FILE]
    # Mirrors have the same file under the same name.
    on_the_web = {_name(p): url for p in reversed(points) if (url := web_address(p.url))}
    if on_the_web:
        title = next(iter(on_the_web)) if len(on_the_web) == 1 else f"{len(on_the_web)} files"
        yield download(f"Download {title}", dict(reversed(on_the_web.items())), wanted)
    for point in points:
        if (name := _name(point)) not in on_the_web:
            library, opening = file_system(point)
            template = _BY_FSSPEC.format(opening=opening)
            code = fill(template, url=fsspec_address(point), name=name, directory=wanted.directory)
            yield Snippet(f"Download {name}", library, code, name)


def download(title: str, files: dict[str, str], wanted: Wanted) -> Snippet:
    """`files` gives the address for each name."""
    lines = "".join(fill("    $name: $url,\n", name=name, url=url) for name, url in files.items())
    saving = fill(_FILES, directory=wanted.directory)
    return Snippet(title, "", f"{_BY_URLLIB}files = {{\n{lines}}}\n{saving}")


def _name(point: AccessPoint) -> str:
    """It holds no separator, so it stays inside the directory."""
    return unquote(split(point).path).replace("\\", "/").rpartition("/")[2].replace(":", "_")
