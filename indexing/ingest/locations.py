"""From something typed after `ingest` to the files that are there."""

import os
import re
import tempfile
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote, urlsplit

from msgspec.structs import replace

from indexing import redaction
from indexing.catalog.models import Source
from indexing.findings import Code, Finding, Refusal
from indexing.ingest import folders
from indexing.ingest.credentials import Credentials
from indexing.ingest.inputs import Expected, Input, Item
from indexing.ingest.pipeline import read_input

LOCAL = "local"

_GIT = re.compile(r"(git\+\w+|git|ssh|file)://|[\w.-]+@[\w.-]+:|https?://[^?#]*\.git/?(#|$)", re.I)
_FORGE = re.compile(r"https://(github\.com|gitlab\.com|codeberg\.org)/[^/]+/[^/]+/?$", re.I)


def type_of(where: str) -> Source.Type:
    if _GIT.match(where) or _FORGE.match(redaction.without_login(where)):
        return Source.Type.GIT
    if re.match("https?://", where, re.I):
        return Source.Type.HTTP
    is_bare = (Path(where) / "HEAD").is_file() and (Path(where) / "objects").is_dir()
    return Source.Type.GIT if is_bare else Source.Type.FOLDER


def source_name(where: str) -> str:
    """Local paths share one source; an address gets its own, so that none overwrites another."""
    if type_of(where) == Source.Type.FOLDER or os.path.exists(where):  # noqa: PTH110  # any length
        return LOCAL
    return redaction.name_for(where)


def read_location(where: str, branch: str = "", credentials: str = "") -> Iterator[Item]:
    match type_of(where):
        case Source.Type.GIT:
            items = read_git(where, branch, trusted=True, credentials=credentials)
        case Source.Type.HTTP:
            items = read_http(where, trusted=True, credentials=credentials)
        case _:
            items = _read_local(where)
    return reported(items, where, credentials)


def reported(items: Iterator[Item], where: str, credentials: str = "") -> Iterator[Item]:
    """Ends with a finding where reading is refused. No finding repeats a secret."""
    secrets = redaction.secrets_of(where)

    def safe(finding: Finding) -> Finding:
        return replace(finding, message=redaction.scrubbed(finding.message, secrets))

    try:
        secrets += Credentials.named(credentials).secrets
        for item in items:
            yield safe(item) if isinstance(item, Finding) else item
    except Refusal as refusal:
        yield safe(refusal.finding(redaction.bare(where)))


def read_git(
    address: str, branch: str = "", *, trusted: bool, credentials: str = ""
) -> Iterator[Item]:
    from indexing.ingest import git  # httpx is slow to import

    name = redaction.bare(address)
    with tempfile.TemporaryDirectory() as scratch:
        git.clone(
            address, checkout := Path(scratch), branch, trusted=trusted, credentials=credentials
        )
        unread = ", ".join(git.submodules(checkout)[:10])
        has_files = has_records = False
        for item in folders.read_folder(checkout, name, confined=True):
            has_files |= not isinstance(item, Expected)
            if unread and not has_records and isinstance(item, Input):
                has_records = bool(read_input(item).readings)
            yield item
        if unread:
            advice = f"its submodules ({unread}) are not read; make a source of each"
            if not has_records:
                raise Refusal(f"it has no records of its own, and {advice}", code=Code.SOURCE)
            yield Finding(Code.SOURCE, advice, name)
        elif not has_files:
            raise Refusal(git.why_empty(checkout), code=Code.SOURCE)


def read_http(url: str, *, trusted: bool, credentials: str = "") -> Iterator[Item]:
    from indexing.ingest import fetching, git, oai, web_folders  # httpx is slow to import

    session, name = (
        fetching.Session(url, trusted=trusted, credentials=credentials),
        redaction.bare(url),
    )
    with tempfile.TemporaryDirectory() as scratch:
        target = Path(scratch) / "download"
        with target.open("wb") as file:
            answer = session.download(url, file)
        if harvest := oai.whole_list(url, target, trusted=trusted, credentials=credentials):
            yield from harvest
        elif not web_folders.is_page(answer, target):
            path = unquote(urlsplit(name).path.rpartition("/")[2]).strip("*") or "download"
            yield Expected(1)
            yield from folders.read_path(target, name, path)
        elif git.is_repository(session):
            yield from read_git(url, trusted=trusted, credentials=credentials)
        else:
            yield from web_folders.WebFolder(session, answer.url, name).read(target)


def _read_local(where: str) -> Iterator[Item]:
    if Path(where).is_dir():
        yield from folders.read_folder(Path(where), where)
    else:
        yield Expected(1)
        yield from folders.read_path(Path(where), where, Path(where).name)
