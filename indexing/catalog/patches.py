"""The difference between two files, as `git apply` takes it. It works on bytes, in any encoding."""

import re
from collections.abc import Iterator
from difflib import diff_bytes, unified_diff
from itertools import islice

_LINE = re.compile(rb"[^\n]*\n|[^\n]+")  # to git, a carriage return is part of the line
_NO_NEWLINE = b"\n\\ No newline at end of file\n"


def file_patch(path: str, before: bytes, after: bytes) -> Iterator[bytes]:
    if before == after:
        return
    old, new = _quoted(f"a/{path}"), _quoted(f"b/{path}")
    yield f"diff --git {old} {new}\n--- {old}\n+++ {new}\n".encode()
    lines = diff_bytes(unified_diff, _LINE.findall(before), _LINE.findall(after))
    for line in islice(lines, 2, None):  # without its own header
        yield line if line.endswith(b"\n") else line + _NO_NEWLINE


def _quoted(path: str) -> str:
    escaped = re.sub(rb'[^ -~]|["\\]', lambda byte: b"\\%03o" % byte[0][0], path.encode()).decode()
    return path if escaped == path and " " not in path else f'"{escaped}"'
