"""Reading a web folder: an index page, and the files and subfolders that it lists below itself."""

import mimetypes
import re
import tempfile
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath

from httpx import URL, InvalidURL
from lxml import etree, html

from indexing.findings import Code, Refusal
from indexing.formats.text import decode
from indexing.ingest import addresses, folders
from indexing.ingest.fetching import Answer, Session, past_limit
from indexing.ingest.inputs import Expected, Input, Item, Unread, is_litter, printable
from indexing.ingest.retrying import Transient
from indexing.limits import LIMITS

_PAGE = re.compile(
    rb"(?:\xef\xbb\xbf|\s|<\?.*?\?>|<!--.*?-->)*+<(!doctype\s+html|(html|head|body|title|meta|pre|h1|ul|table|a)[\s>])",
    re.I | re.S,
)
_PAGE_NAME = re.compile(r"[^/]*\.(html?|php|aspx?)$", re.I)
_INDEX = re.compile(r"(?<![^/])(index|default|contents)\.(html?|php|aspx?)$", re.I)
# These often lie beside the records, are large, and are never metadata.
_DATA = re.compile(
    r"\.(nc4?|cdf|hdf[45]?|h[45]|he5|fits?|fts|gri?b2?|img|dat|bin|npy|mat|sav|parquet|shp|pdf"
    r"|css|js|html?)(\.(gz|bz2|xz|z))?$",
    re.I,
)
_MEDIA = ("image/", "audio/", "video/")
_MOST_OUTAGES = 3  # in a row; after that the server is taken to be down

Links = dict[str, URL]  # by path within the source; a folder's ends with a slash


def is_page(answer: Answer, file: Path) -> bool:
    with file.open("rb") as stream:
        return "html" in answer.media_type and bool(_PAGE.match(stream.read(4_000)))


class WebFolder:
    """It counts as one archive for the limits. `url` is that of its index page, after redirects."""

    def __init__(self, session: Session, url: URL, name: str) -> None:
        self._session, self._url = session, url
        path = _PAGE_NAME.sub("", url.raw_path.partition(b"?")[0].decode())
        self._root = url.copy_with(raw_path=f"{path.rstrip('/')}/".encode(), fragment=None)
        self._name = _PAGE_NAME.sub("", name).rstrip("/")
        self._seen = {""}
        self._bytes = self._outages = self._files = 0
        session.within = self._root

    def read(self, page: Path) -> Iterator[Item]:
        yield from self._folder(self._links(page, self._url), depth=1)
        if not self._files:
            raise Refusal(
                "it is a web page that lists no files below it, "
                "not a metadata file, archive or repository"
            )

    def _folder(self, links: Links, depth: int) -> Iterator[Item]:
        if depth > LIMITS.nesting:
            raise past_limit("nesting", "its folders nest too deeply")
        subfolders = {path: url for path, url in links.items() if path.endswith("/")}
        files = {path: url for path, url in links.items() if path not in subfolders}
        yield Expected(len(files))
        yield from self._read_files(files, subfolders)
        for path, url in subfolders.items():
            with tempfile.NamedTemporaryFile() as page:
                answer = self._fetch(url, Path(page.name))
                below = (
                    {} if isinstance(answer, Refusal) else self._links(Path(page.name), answer.url)
                )
            if isinstance(answer, Refusal):
                yield Expected(1)
                yield answer.finding(self._named(path))
            yield from self._folder(below, depth + 1)

    def _read_files(self, files: Links, subfolders: Links) -> Iterator[Item]:
        """All are fetched first, since a record may need the file beside it."""
        with tempfile.TemporaryDirectory() as scratch:
            fetched: dict[str, Path] = {}
            places: dict[PurePosixPath, Path] = {}
            for path, url in files.items():
                if _is_data(path):
                    yield Input(self._named(path), path, b"")
                    continue
                own = PurePosixPath(path)
                folder = places.setdefault(own.parent, Path(scratch, str(len(places))))
                folder.mkdir(exist_ok=True)
                answer = self._fetch(url, file := folder / own.name)
                if isinstance(answer, Refusal):
                    self._files += 1
                    yield Unread.of(answer.finding(self._named(path)))
                elif answer.url.path.endswith("/") and is_page(answer, file):
                    subfolders[f"{path}/"] = answer.url
                    yield Expected(-1)
                else:
                    self._files += not is_page(answer, file)
                    fetched[path] = file
            for path, file in fetched.items():
                yield from folders.read_member(file, self._named(path), path)

    def _fetch(self, url: URL, file: Path) -> Answer | Refusal:
        """Gives the refusal of this address, and raises one that ends the reading."""
        query = url.query or self._session.home.query or None  # a token opens the whole folder
        try:
            with file.open("wb") as target:
                try:
                    answer = self._session.download(str(url.copy_with(query=query)), target)
                finally:
                    self._bytes += target.tell()
        except OSError as error:
            return Refusal(f"cannot be saved: {error.strerror}")
        except Refusal as refusal:
            file.write_bytes(b"")  # half of it must not pass for another file's companion
            self._outages = self._outages + 1 if isinstance(refusal, Transient) else 0
            if self._outages >= _MOST_OUTAGES:
                raise Refusal(f"the server keeps failing: {refusal}", code=Code.SOURCE) from None
            return refusal
        finally:
            if self._bytes > LIMITS.archive_bytes:
                raise past_limit("archive_bytes", "the folder holds too many bytes")
        self._outages = 0
        return answer

    def _links(self, page: Path, url: URL) -> Links:
        """Those that lead below the source's address, and were not met before."""
        if page.stat().st_size > LIMITS.file_bytes:
            raise past_limit("file_bytes", "an index page is too large")
        links = {}
        for link in _anchors(page.read_bytes(), url):
            if link.scheme not in ("http", "https") or not addresses.is_below(link, self._root):
                continue
            path = printable(_INDEX.sub("", link.path.removeprefix(self._root.path)))
            steps = path.removesuffix("/").split("/")
            is_plain = all(step.strip(".") and not is_litter(step) for step in steps)
            if is_plain and path not in self._seen:
                self._seen.add(path)
                links[path] = link
        if len(self._seen) - 1 > LIMITS.archive_members:
            raise past_limit("archive_members", "the folder lists too many files")
        return dict(sorted(links.items()))

    def _named(self, path: str) -> str:
        return f"{self._name}/{path}"


def _anchors(page: bytes, url: URL) -> Iterator[URL]:
    parser = html.HTMLParser(encoding="utf-8", huge_tree=True)
    root = etree.fromstring(decode(page).text.encode("utf-8", "replace") or b" ", parser)
    for anchor in () if root is None else root.iter("a"):
        with suppress(InvalidURL, ValueError):
            yield url.join(anchor.get("href", "").strip()).copy_with(fragment=None)


def _is_data(path: str) -> bool:
    return bool(_DATA.search(path)) or (mimetypes.guess_type(path)[0] or "").startswith(_MEDIA)
