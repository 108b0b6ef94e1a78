"""Whether the files of a Tantivy index are all there, and as they were written."""

import json
import os
import zlib
from functools import lru_cache
from pathlib import Path

_PARTS = ("idx", "pos", "term", "store", "fast", "fieldnorm")


def is_sound(folder: Path) -> bool:
    """Reads only the files that are new or changed since this process last asked."""
    try:
        return all(_checksum_holds(path, path.stat().st_ctime_ns) for path in _files(folder))
    except (OSError, ValueError, KeyError, TypeError):
        return False


def _files(folder: Path) -> list[Path]:
    files = []
    for segment in json.loads((folder / "meta.json").read_bytes())["segments"]:
        name, deletes = segment["segment_id"].replace("-", ""), segment["deletes"]
        parts = [*_PARTS, f"{deletes['opstamp']}.del"] if deletes else _PARTS
        files += [folder / f"{name}.{part}" for part in parts]
    return files


@lru_cache(maxsize=4_096)
def _checksum_holds(path: Path, changed: int) -> bool:
    """A file ends in JSON with its body's CRC-32, that JSON's length and four more bytes."""
    with path.open("rb") as file:
        end = file.seek(-8, os.SEEK_END)
        length = int.from_bytes(file.read(4), "little")
        remaining = file.seek(end - length)
        expected = json.loads(file.read(length))["crc"]
        file.seek(0)
        checksum = 0
        while chunk := file.read(min(remaining, 2**20)):
            checksum, remaining = zlib.crc32(chunk, checksum), remaining - len(chunk)
    return bool(checksum == expected)
