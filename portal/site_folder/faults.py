"""Saying which key of a decoded TOML file does not fit its type, and what would."""

from collections.abc import Iterable, Iterator
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin

import msgspec
from rapidfuzz import fuzz, process

_WANTED: dict[Any, str] = {
    str: "text in quotes",
    int: "a whole number",
    tuple: "a list in square brackets",
}


def not_among(typed: str, what: str, known: Iterable[str]) -> str:
    nearest = process.extractOne(typed, list(known), scorer=fuzz.ratio, processor=str.lower)
    return f"there is no such {what}" + (f"; the nearest is “{nearest[0]}”" if nearest else "")


def faults(value: Any, expected: Any, key: str = "") -> Iterator[tuple[str, str]]:
    """Each wrong key with its cause. msgspec's own error stops at one, and hides a table's keys."""
    try:
        msgspec.convert(value, expected)
    except msgspec.ValidationError as error:
        if get_origin(expected) in (Union, UnionType):
            expected = get_args(expected)[0]  # the other is None, which TOML lacks
        wanted = ""
        if get_origin(expected) is Annotated:
            expected, meta = get_args(expected)
            wanted = meta.description
        origin = get_origin(expected) or expected
        is_list_or_table = isinstance(value, list if origin is tuple else dict)
        if not wanted and is_list_or_table and origin not in (str, int):
            yield from list(_within(value, expected, key)) or [(key, str(error))]
        else:
            yield key, f"give {wanted or _WANTED.get(origin, 'a table')}, not {value!r}"


def _within(value: Any, expected: Any, key: str) -> Iterator[tuple[str, str]]:
    prefix = f"{key}." if key else ""
    if get_origin(expected) is tuple:
        for number, item in enumerate(value, 1):
            yield from faults(item, get_args(expected)[0], f"{key}[{number}]")
    elif get_origin(expected) is dict:
        for name, item in value.items():
            yield from faults(item, get_args(expected)[1], prefix + name)
    else:
        fields = {field.name: field for field in msgspec.structs.fields(expected)}
        for name, item in value.items():
            if name in fields:
                yield from faults(item, fields[name].type, prefix + name)
            else:
                yield prefix + name, not_among(name, "key", fields)
        missing = (name for name, field in fields.items() if field.required and name not in value)
        yield from ((prefix + name, "it is missing") for name in missing)
