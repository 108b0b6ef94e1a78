"""JSON objects without the members that have nothing to say."""

from typing import Any

Json = dict[str, Any]


def without_empty(members: Json) -> Json:
    return {key: value for key, value in members.items() if value not in (None, "", [], {})}
