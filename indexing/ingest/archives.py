"""Reading zip and tar archives and compressed files.

Members are copied into one unnamed scratch file, so their names never reach the file system.
"""

import bz2
import gzip
import lzma
import posixpath
import tarfile
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import IO, Any

from indexing.findings import Code, Finding, Refusal
from indexing.ingest.inputs import Expected, Item, Unread, gather, is_litter, printable
from indexing.limits import LIMITS

HEAD = 512

_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_COMPRESSIONS: dict[bytes, Callable[[Path], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ\x00": lzma.open,
}
_DAMAGE = (OSError, EOFError, tarfile.TarError, zipfile.BadZipFile, zlib.error, lzma.LZMAError)

Member = tuple[str, int, Callable[[], IO[bytes] | None]]  # name, declared size, a way to open it


def is_archive(path: Path, head: bytes) -> bool:
    if head.startswith(_ZIP):
        with suppress(*_DAMAGE), zipfile.ZipFile(path) as archive:
            return "[Content_Types].xml" not in archive.namelist()  # a spreadsheet is one file
        return True
    return head.startswith(tuple(_COMPRESSIONS)) or _is_tar(head)


def read_archive(path: Path, name: str) -> Iterator[Item]:
    with tempfile.TemporaryFile() as scratch:
        places: dict[str, tuple[int, int]] = {}
        failures: list[Finding] = []
        try:
            for member, data in _contents(path, name, failures):
                places[member] = (scratch.tell(), scratch.write(data))
        except Refusal as refusal:
            yield refusal.finding(printable(name))
            return
        except _DAMAGE as error:  # what came before the damage is still read
            failures.append(
                Refusal(f"the archive cannot be read to its end: {error}").finding(name)
            )
        spellings = {member.casefold(): member for member in places}

        def read(member: str) -> bytes:
            start, length = places[member]
            scratch.seek(start)
            return scratch.read(length)

        def beside(member: str, wanted: str) -> bytes | None:
            found = spellings.get(posixpath.join(posixpath.dirname(member), wanted).casefold())
            return None if found is None else read(found)

        yield Expected(len(places) + len(failures))
        yield from failures
        for member in places:
            yield gather(f"{name}/{member}", member, read(member), partial(beside, member))


def _is_tar(head: bytes) -> bool:
    return head[257:262] == b"ustar"


def _contents(path: Path, name: str, failures: list[Finding]) -> Iterator[tuple[str, bytes]]:
    expanded = 0
    for count, (member, size, open_member) in enumerate(_members(path, name), start=1):
        if count > LIMITS.archive_members:
            cause = f"the archive has too many members: {LIMITS.describe('archive_members')}"
            raise Refusal(cause, code=Code.LIMIT)
        _check_expansion(expanded + size)
        steps = [
            step for step in member.replace("\\", "/").split("/") if step not in ("", ".", "..")
        ]
        data = b""
        try:
            if steps and not any(map(is_litter, steps)) and (stream := open_member()):
                data = stream.read(LIMITS.file_bytes + 1)
                yield "/".join(steps), data
        except (RuntimeError, NotImplementedError, zipfile.BadZipFile) as error:  # one zip member
            refusal = Refusal(f"cannot be unpacked: {error}")
            failures.append(Unread.of(refusal.finding(printable(f"{name}/{member}"))))
        expanded += max(size, len(data))
        _check_expansion(expanded)


def _check_expansion(size: int) -> None:
    if size > LIMITS.archive_bytes:
        cause = f"the archive unpacks to too many bytes: {LIMITS.describe('archive_bytes')}"
        raise Refusal(cause, code=Code.LIMIT)


def _members(path: Path, name: str) -> Iterator[Member]:
    with path.open("rb") as file:
        head = file.read(HEAD)
    if head.startswith(_ZIP):
        with zipfile.ZipFile(path) as archive:
            for info in archive.infolist():
                if not info.is_dir():
                    yield info.filename, info.file_size, partial(archive.open, info)
        return
    opener = next((open_ for magic, open_ in _COMPRESSIONS.items() if head.startswith(magic)), None)
    with opener(path) if opener else path.open("rb") as stream:
        is_tar = _is_tar(stream.read(HEAD))
        stream.seek(0)
        if not is_tar:
            yield Path(name).stem, 0, lambda: stream
            return
        with tarfile.open(fileobj=stream, mode="r:") as tar:
            while entry := tar.next():
                tar.members.clear()  # type: ignore[attr-defined]  # or it keeps every header
                # Links and devices are passed over, but count towards the limit.
                opened = partial(tar.extractfile, entry) if entry.isfile() else lambda: None
                yield entry.name, entry.size, opened
            # tarfile takes a cut-off header for the end of the archive.
            stream.seek(tar.offset)
            if stream.read(HEAD) != bytes(HEAD):
                raise EOFError("its end marker is missing")
