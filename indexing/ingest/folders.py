"""Reading local files and folders."""

import os
import stat
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from indexing.findings import Finding
from indexing.ingest import archives
from indexing.ingest.inputs import Expected, Item, Unread, gather, is_litter, unreadable
from indexing.limits import LIMITS


def read_folder(root: Path, name: str, *, confined: bool = False) -> Iterator[Item]:
    """Every file below a folder. If `confined`, symbolic links are not followed."""
    yield Expected(sum(len(files) for _, files in _walk(root, [], confined)))
    errors: list[OSError] = []
    for folder, files in _walk(root, errors, confined):
        prefix = "" if folder == root else f"{folder.relative_to(root).as_posix()}/"
        for file in files:
            shown = f"{name.rstrip('/')}/{prefix}{file}"
            yield from read_member(folder / file, shown, prefix + file, confined=confined)
    yield Expected(len(errors))
    yield from (unreadable(str(error.filename), error) for error in errors)


def read_member(file: Path, name: str, path: str, *, confined: bool = False) -> Iterator[Item]:
    """One of a folder's files. Even as a damaged archive it is only one."""
    for item in read_path(file, name, path, confined=confined):
        yield Unread.of(item) if isinstance(item, Finding) else item


def read_path(file: Path, name: str, path: str, *, confined: bool = False) -> Iterator[Item]:
    """One file, which has been counted as expected, or the members of one archive."""
    try:
        data = _read(file)
        if archives.is_archive(file, data[: archives.HEAD]):
            del data
            yield Expected(-1)
            yield from archives.read_archive(file, name)
        else:
            yield gather(name, path, data, partial(_beside, file, confined))
    except OSError as error:
        yield unreadable(name, error)


def _read(file: Path) -> bytes:
    status = file.stat()
    if not stat.S_ISREG(status.st_mode):
        return b""  # opening a pipe could wait for ever
    with file.open("rb", buffering=0) as stream:
        return stream.read(min(status.st_size, LIMITS.file_bytes) + 1) or b""


def _beside(file: Path, confined: bool, wanted: str) -> bytes | None:
    for sibling in sorted(file.parent.iterdir(), key=lambda path: path.name != wanted):
        if sibling.name.casefold() == wanted.casefold() and not (confined and sibling.is_symlink()):
            return _read(sibling)
    return None


def _walk(root: Path, errors: list[OSError], confined: bool) -> Iterator[tuple[Path, list[str]]]:
    for folder, folders, files in os.walk(root, onerror=errors.append):
        folders[:] = sorted(step for step in folders if not is_litter(step))
        names = sorted(file for file in files if not is_litter(file))
        if confined:
            names = [name for name in names if not Path(folder, name).is_symlink()]
        yield Path(folder), names
