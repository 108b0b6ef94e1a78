"""From something typed after `ingest` to the files that are there."""

import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote, urlsplit

from indexing.catalog.models import Source
from indexing.findings import Refusal
from indexing.ingest import folders
from indexing.ingest.addresses import shown
from indexing.ingest.inputs import Expected, Item
from indexing.names import slug

LOCAL = "local"

_GIT = re.compile(r"(git\+\w+|git|ssh|file)://|[\w.-]+@[\w.-]+:|https?://[^?#]*\.git/?$", re.I)
_FORGE = re.compile(r"https://(github\.com|gitlab\.com|codeberg\.org)/[^/]+/[^/]+/?$", re.I)


def type_of(where: str) -> Source.Type:
    if _GIT.match(where) or _FORGE.match(where):
        return Source.Type.GIT
    if re.match("https?://", where, re.I):
        return Source.Type.HTTP
    is_bare = (Path(where) / "HEAD").is_file() and (Path(where) / "objects").is_dir()
    return Source.Type.GIT if is_bare else Source.Type.FOLDER


def source_name(where: str) -> str:
    """Local paths share one source; an address gets its own, so that none overwrites another."""
    if type_of(where) == Source.Type.FOLDER or Path(where).exists():
        return LOCAL
    address = shown(where).partition("://")[2] or where
    return slug(address.rstrip("/").removesuffix(".git")).encode("ascii", "ignore").decode()[-100:]


def read_location(where: str) -> Iterator[Item]:
    try:
        match type_of(where):
            case Source.Type.GIT:
                yield from read_git(where, trusted=True)
            case Source.Type.HTTP:
                yield from read_http(where, trusted=True)
            case _ if Path(where).is_dir():
                yield from folders.read_folder(Path(where), where)
            case _:
                yield Expected(1)
                yield from folders.read_path(Path(where), where, Path(where).name)
    except Refusal as refusal:
        yield refusal.finding(shown(where))


def read_git(address: str, branch: str = "", *, trusted: bool) -> Iterator[Item]:
    from indexing.ingest.git import clone  # httpx is slow to import

    with tempfile.TemporaryDirectory() as scratch:
        clone(address, Path(scratch), branch, trusted=trusted)
        yield from folders.read_folder(Path(scratch), shown(address), confined=True)


def read_http(url: str, *, trusted: bool) -> Iterator[Item]:
    from indexing.ingest.fetching import download  # httpx is slow to import

    with tempfile.TemporaryDirectory() as scratch:
        target = Path(scratch) / "download"
        with target.open("w+b") as file:
            media_type = download(url, file, trusted=trusted)
            file.seek(0)
            is_page = media_type == "text/html" and b"<html" in file.read(2_000).lower()
        if not is_page:
            yield Expected(1)
            name = unquote(urlsplit(url).path.rpartition("/")[2]) or "download"
            yield from folders.read_path(target, shown(url), name)
            return
    try:
        yield from read_git(url, trusted=trusted)  # a repository's address also serves a page
    except Refusal:
        raise Refusal("it is a web page, not a metadata file, archive or repository") from None
