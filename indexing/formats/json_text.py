"""Parsing JSON, with errors that name the slips which people make."""

import json
from typing import Any

from indexing.findings import Code, Refusal
from indexing.formats.text import without_controls
from indexing.limits import LIMITS


def parse(text: str) -> Any:
    too_deep = Refusal(f"values nest too deeply: {LIMITS.describe('nesting')}", code=Code.LIMIT)

    def clean(value: Any, depth: int) -> Any:
        if depth > LIMITS.nesting:
            raise too_deep
        if isinstance(value, dict):
            return {without_controls(key): clean(item, depth + 1) for key, item in value.items()}
        if isinstance(value, list):
            return [clean(item, depth + 1) for item in value]
        return without_controls(value) if isinstance(value, str) else value

    try:
        return clean(json.loads(text, strict=False), 0)
    except RecursionError:
        raise too_deep from None
    except json.JSONDecodeError as error:
        cause, position = _slip(text, error.pos) or (error.msg, error.pos)
        raise Refusal(f"not valid JSON: {cause}", text.count("\n", 0, position) + 1) from None
    except ValueError as error:
        raise Refusal(f"not valid JSON: {error}") from None


def _slip(text: str, position: int) -> tuple[str, int] | None:
    """What is wrong where the parser stopped, and where it is."""
    before, rest = text[:position].rstrip(), text[position:].lstrip()
    if rest.startswith(("//", "/*", "#")):
        return "JSON allows no comment; remove it", position
    if rest.startswith(","):  # newer Pythons stop at the comma
        before, rest = text[: position + 1], rest[1:].lstrip()
    if before.endswith(",") and rest.startswith(("}", "]")):
        return f"a trailing comma stands before “{rest[0]}”; remove it", len(before)
    if rest.startswith("```"):
        return "it stands between Markdown's code fences; remove those lines", position
    if rest.startswith(("'", "“", "”")):
        return 'texts need straight double quotes (")', position
    return None
