"""A link of the search page."""

from typing import NamedTuple


class Link(NamedTuple):
    label: str
    url: str
    records: int | None = None
    current: bool = False
    about: str = ""
