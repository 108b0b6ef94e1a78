"""The backup file: a line that names the format, packed parts, and a SHA-256 of all before it."""

import hashlib
import os
import re
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

import msgspec
from msgspec import Raw, Struct

from indexing.catalog.packing import pack, unpack

FORMAT = 1

_FIRST_LINE = b"Orrery backup, format %d\n"
_ANY_FIRST_LINE = re.compile(rb"Orrery backup, format (\d+)\n")
_LENGTH_BYTES = 8
_CHECKSUM_BYTES = hashlib.sha256().digest_size


class BadBackup(Exception):
    """The file cannot be restored. The message gives the cause."""


class Header(Struct):
    """The first part: what the release that wrote the file had stored."""

    migrations: list[tuple[str, str]]  # app and name
    record_stamp: int


class Rows(Struct):
    """Every other part: some rows of a table, each a MessagePack array."""

    table: str
    columns: list[str]
    rows: list[Raw]


def write(path: Path, header: Header, parts: Iterable[Rows]) -> None:
    """The file appears whole or not at all, and only its owner can read it."""
    descriptor, name = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    draft, checksum = Path(name), hashlib.sha256()
    try:
        with os.fdopen(descriptor, "wb") as file:
            for chunk in _chunks(header, parts):
                file.write(chunk)
                checksum.update(chunk)
            file.write(checksum.digest())
            file.flush()
            os.fsync(descriptor)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


@contextmanager
def read(path: Path) -> Iterator[tuple[Header, Iterator[Rows]]]:
    """Checks the whole file before it gives any of it."""
    with path.open("rb") as file:
        if not (first := _ANY_FIRST_LINE.fullmatch(file.readline(100))):
            raise BadBackup("it is not an Orrery backup")
        if int(first[1]) > FORMAT:
            raise BadBackup(f"a newer release wrote it, in format {int(first[1])}; upgrade first")
        end = _checked_end(file)
        file.seek(first.end())
        packed = _packed_parts(file, end)
        try:
            yield unpack(next(packed), Header), (unpack(part, Rows) for part in packed)
        except msgspec.DecodeError as error:
            raise BadBackup(f"it is not laid out as format {FORMAT} is: {error}") from error


def _chunks(header: Header, parts: Iterable[Rows]) -> Iterator[bytes]:
    yield _FIRST_LINE % FORMAT
    yield _framed(header)
    yield from map(_framed, parts)


def _framed(part: Struct) -> bytes:
    packed = pack(part)
    return len(packed).to_bytes(_LENGTH_BYTES) + packed


def _packed_parts(file: BinaryIO, end: int) -> Iterator[bytes]:
    while file.tell() < end:
        yield file.read(int.from_bytes(file.read(_LENGTH_BYTES)))


def _checked_end(file: BinaryIO) -> int:
    """Where the parts end and their checksum begins."""
    end = max(file.seek(0, os.SEEK_END) - _CHECKSUM_BYTES, 0)
    checksum = hashlib.sha256()
    file.seek(0)
    while chunk := file.read(min(end - file.tell(), 2**20)):
        checksum.update(chunk)
    if checksum.digest() != file.read():
        raise BadBackup("it is damaged or cut short: its checksum does not match")
    return end
