"""What a place to read from yields: files, and word of what could not be read."""

from collections.abc import Callable

from msgspec import Struct
from msgspec.structs import astuple

from indexing.findings import Code, Finding, Refusal
from indexing.formats.files import companion_names, looks_like_metadata
from indexing.limits import LIMITS


class Input(Struct):
    name: str  # as messages show it
    path: str  # within its source
    data: bytes
    companions: dict[str, bytes] = {}
    repairs: list[Finding] = []  # what was mended before `data` could be cut out of a larger file


class Expected(Struct):
    """This many more files are coming, for the progress bar."""

    files: int


class Unread(Finding, frozen=True):
    """The error of one file. After any other error, nobody knows how much was left unread."""

    @classmethod
    def of(cls, error: Finding) -> "Unread":
        return cls(*astuple(error))


Item = Input | Finding | Expected


def gather(
    name: str, path: str, data: bytes, beside: Callable[[str], bytes | None]
) -> Input | Finding:
    """A file with its companions. `data` is cut off one byte past the size limit."""
    name, path = printable(name), printable(path)
    if len(data) > LIMITS.file_bytes:
        if not looks_like_metadata(name, data):
            return Input(name, path, b"")  # a data file: it is skipped like any other
        cause = f"it is too large: {LIMITS.describe('file_bytes')}"
        return Unread.of(Refusal(cause, code=Code.LIMIT).finding(name))
    found = {wanted: beside(wanted) for wanted in companion_names(data)}
    usable = {
        key: value for key, value in found.items() if value and len(value) <= LIMITS.file_bytes
    }
    return Input(name, path, data, usable)


def unreadable(name: str, error: OSError) -> Finding:
    return Refusal(f"cannot be read: {error.strerror or error}").finding(printable(name))


def printable(name: str) -> str:
    """A file name in another encoding must not stop a run."""
    if name.isprintable():
        return name
    return "".join(character if character.isprintable() else "\ufffd" for character in name)


def is_litter(step: str) -> bool:
    """Version control, and what macOS and editors leave behind."""
    return (step.startswith((".", "~$")) and step not in (".", "..")) or step == "__MACOSX"
