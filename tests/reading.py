"""Short ways for tests to read a file, and to write the times that they expect."""

from datetime import UTC, datetime
from functools import cache
from pathlib import Path

from indexing.formats.files import companion_names, read_file


def read_one(content, name="record", companions=None):
    """The only Reading of some text or bytes."""
    data = content.encode() if isinstance(content, str) else content
    result = read_file(name, data, companions)
    assert result.failures == []
    (reading,) = result.readings
    return reading


def read_path(path: Path):
    data = path.read_bytes()
    beside = {name: path.with_name(name) for name in companion_names(data)}
    companions = {name: file.read_bytes() for name, file in beside.items() if file.is_file()}
    return read_file(str(path), data, companions)


@cache
def read_folder(folder: Path):
    """Path to FileReading, for every file below the folder. They are shared: change none."""
    return {path: read_path(path) for path in sorted(folder.rglob("*")) if path.is_file()}


def utc(*parts):
    return datetime(*parts, tzinfo=UTC)
