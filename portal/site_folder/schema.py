"""What site.toml can hold. Every key is optional."""

from typing import Annotated, Any

import msgspec
from msgspec import Meta, Struct

from indexing.platforms.table import KnownCraft

# A description says what a wrong value should have been.
Colour = Annotated[
    str, Meta(pattern=r"^#(?:[0-9a-fA-F]{3}){1,2}\Z", description='a colour such as "#0b6b5c"')
]
Address = Annotated[
    str,
    Meta(
        pattern=r"^(?:/|https?://|mailto:)\S*\Z",
        description="an address that starts with /, https://, http:// or mailto:",
    ),
]
Words = Annotated[str, Meta(pattern=r"[^\W_]", description="a word or more")]
Box = Annotated[
    tuple[float, float, float, float], Meta(description="four numbers: west, south, east, north")
]
Moment = Annotated[str, Meta(description='a date in quotes, such as "2019-09-20"')]


class Section(Struct, frozen=True, forbid_unknown_fields=True):
    pass


class Link(Section, frozen=True):
    label: Words
    url: Address


class Palette(Section, frozen=True):
    """Each is the CSS variable of that name."""

    accent: Colour | None = None
    header: Colour | None = None
    ground: Colour | None = None
    surface: Colour | None = None
    ink: Colour | None = None
    chart: Colour | None = None


class Colours(Palette, frozen=True):
    dark: Palette = Palette()


class Synonyms(Section, frozen=True):
    same: tuple[tuple[Words, ...], ...] = ()
    acronyms: dict[str, tuple[Words, ...]] = {}
    also_finds: dict[str, tuple[Words, ...]] = {}
    also_words: tuple[Words, ...] = ()


class Places(Section, frozen=True):
    boxes: dict[str, Box] = {}
    regions: dict[str, Words] = {}
    other_names: dict[str, tuple[Words, ...]] = {}


class Event(Section, frozen=True):
    start: Moment
    end: Moment
    about: str = ""
    other_names: tuple[Words, ...] = ()


class Site(Section, frozen=True):
    name: str = ""
    headline: str = ""
    introduction: str = ""  # Markdown
    footer: str = ""  # Markdown
    description: str = ""
    publisher: str = ""
    logo: str = ""  # these two are in static/
    icon: str = ""
    navigation: tuple[Link, ...] | None = None
    examples: Annotated[tuple[Words, ...], Meta(max_length=20)] | None = None
    facets: tuple[str, ...] | None = None
    colours: Colours = Colours()
    synonyms: Synonyms = Synonyms()
    places: Places = Places()
    events: dict[str, Event] = {}
    craft: dict[str, KnownCraft] = {}

    @property
    def tables(self) -> dict[str, Any]:
        """The further entries for the vocabulary's tables, in those tables' own form."""
        names = ("synonyms", "places", "events", "craft")
        return {name: msgspec.to_builtins(getattr(self, name)) for name in names}
