"""What is known of one platform, in the form in which two can be compared."""

from collections.abc import Iterable
from datetime import date
from enum import Enum, IntEnum, auto

from msgspec import Struct

from indexing.names import loose_key, name_key
from indexing.platforms import names
from indexing.platforms.sites import Position
from indexing.platforms.transliteration import transliterations
from indexing.record import Record


class Origin(IntEnum):
    RECORD = auto()
    IDENTIFIER = auto()  # records point to it, but its own is not in the catalogue
    TABLE = auto()
    MENTION = auto()  # a dataset, or an alias, names it and no more


class Rank(IntEnum):
    """How much a name says."""

    ALTERNATE = 1
    IDENTIFIER = 2  # the identifier ends in it
    MAIN = 3


class Realm(Enum):
    SPACE = auto()
    GROUND = auto()
    SEA_OR_AIR = auto()


class Description(Struct, eq=False, kw_only=True):
    key: str
    origin: Origin
    title: str
    record: Record | None = None
    registry: str = ""  # within which one thing usually has one record
    folder: str = ""  # its identifier but for the last step
    written: list[str] = []  # every name as it was given

    ranks: dict[str, Rank] = {}  # by the key of each name
    spellings: dict[str, str] = {}  # likewise
    ends: set[str] = set()  # of the identifier
    expansions: dict[str, set[str]] = {}  # what each acronym stands for
    designations: set[names.Designation] = set()
    listed_as: str = ""  # the key of the table's entry that has its title among its names
    qualifier: tuple[str, str] | None = None  # ("probe", "north") for "Probe (North)"

    realm: Realm | None = None
    bodies: frozenset[str] = frozenset()  # the planets at which it works
    is_group: bool | None = None
    roles: frozenset[str] = frozenset()
    parents: list[str] = []  # keys
    missions: set[str] = set()  # the main names of those

    numbers: set[str] = set()  # COSPAR, which NSSDC uses too, and NORAD
    cited: str = ""  # a COSPAR number in its text or links, which may be a companion's
    days: set[date] = set()  # on which it may have been launched
    last_day: date | None = None
    launched: int | None = None  # years
    started: int | None = None
    ended: int | None = None

    position: Position | None = None
    places: set[names.Words] = set()
    local_words: set[str] = set()  # of those, the ones that are not found all over the map
    codes: set[str] = set()
    networks: set[str] = set()  # the words of its title that name a network

    @property
    def handle(self) -> str:
        """What a ruling calls it. Mentions that agree in their short name are ruled on as one."""
        return key_of_name(self.title) if self.origin is Origin.MENTION else self.key

    @property
    def designation(self) -> names.Designation:
        return names.designation(names.core(names.parts(self.title).whole))

    def main_names(self) -> set[str]:
        return {key for key, rank in self.ranks.items() if rank is Rank.MAIN}

    def transliterations(self) -> dict[str, str]:
        """Its main names, by the keys that they have in any spelling."""
        given = sorted(self.spellings[key] for key in self.main_names())
        return {key: name for name in given for key in transliterations(name)}

    def call(self, name: str, rank: Rank, key: str | None = None) -> None:
        key = names.key(name) if key is None else key
        if key and rank > self.ranks.get(key, 0):
            self.ranks[key], self.spellings[key] = rank, name

    def add_names(self, given: Iterable[str], rank: Rank) -> None:
        for name in given:
            whole, equals, asides = names.parts(name)
            self.call(whole, rank)
            self.call(whole, rank, "".join(names.in_digits(names.core(whole))))
            for text in equals:
                self.call(text, rank)
            for text in asides:
                self.call(text, Rank.ALTERNATE)
            if equals:
                self.expand(*equals)
            self._add_without_role(whole, rank)
            self.designations.update(
                names.designation(names.core(text)) for text in (whole, *equals, *asides)
            )

    def expand(self, acronym: str, long: str) -> None:
        self.expansions.setdefault(names.key(acronym), set()).add(" ".join(names.words(long)))

    def _add_without_role(self, name: str, rank: Rank) -> None:
        """A mission's name alone means its orbiter, and seldom what the orbiter carried."""
        core = names.core(name)
        rest = tuple(word for word in core if word not in names.ROLES)
        if rest != core and names.is_distinctive(rest):
            is_orbiter = names.ROLES.intersection(core) == {"orbiter"}
            self.call(name, rank if is_orbiter else Rank.ALTERNATE, "".join(rest))


def key_of_name(name: str) -> str:
    return loose_key(f"name:{name_key(name)}")
