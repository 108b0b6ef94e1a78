"""What a name means when somebody types it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from indexing.names import loose_key
from indexing.platforms import names
from indexing.platforms.description import Description, Origin, key_of_name


def keys_of_text(text: str) -> list[str]:
    """To be tried in this order: as it is spelled, then without filler."""
    return list(dict.fromkeys((key_of_name(text), key_of_name(names.key(text)))))


class Lookup:
    """A name means all that bear it as a main name, else all that bear it at all."""

    def __init__(self, described: Iterable[Description]) -> None:
        self._identifiers = {}
        claims: dict[str, dict[bool, list[Description]]] = defaultdict(lambda: defaultdict(list))
        for each in described:
            if each.origin <= Origin.IDENTIFIER:
                self._identifiers[loose_key(each.key)] = each
            for key, is_main in set(_claims(each)):
                claims[key][is_main].append(each)
        claims.pop(key_of_name(""), None)
        self.bearers = {key: by_rank[True] or by_rank[False] for key, by_rank in claims.items()}

    def meant_by(self, text: str) -> list[Description]:
        if each := self._identifiers.get(loose_key(text)):
            return [each]
        return next((self.bearers[key] for key in keys_of_text(text) if key in self.bearers), [])


def _claims(each: Description) -> Iterator[tuple[str, bool]]:
    main = each.main_names()
    if each.position:
        main.update("".join(place) for place in each.places)
    yield from ((key_of_name(key), key in main) for key in each.ranks)
    yield key_of_name(each.title), True
    for name in (*each.written, *each.numbers):
        yield key_of_name(name), each.origin is Origin.TABLE or names.key(name) in main
