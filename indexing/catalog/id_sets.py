"""Sets of entry ids that may hold the whole catalogue."""

from collections.abc import Iterable, Iterator, MutableSet
from itertools import compress, count

_PAGE = 4_096


class IdSet(MutableSet[int]):
    """Takes a byte for each id in the pages that it touches, where a `set` takes about ninety."""

    def __init__(self, ids: Iterable[int] = ()) -> None:
        self._pages: dict[int, bytearray] = {}
        for pk in ids:
            self.add(pk)

    def add(self, value: int) -> None:
        number, place = divmod(value, _PAGE)
        if number not in self._pages:
            self._pages[number] = bytearray(_PAGE)
        self._pages[number][place] = 1

    def discard(self, value: int) -> None:
        if value in self:
            self._pages[value // _PAGE][value % _PAGE] = 0

    def __contains__(self, value: object) -> bool:
        if not isinstance(value, int):
            return False
        page = self._pages.get(value // _PAGE)
        return bool(page and page[value % _PAGE])

    def __iter__(self) -> Iterator[int]:
        """In order."""
        for number, page in sorted(self._pages.items()):
            yield from compress(count(number * _PAGE), page)

    def __len__(self) -> int:
        return sum(page.count(1) for page in self._pages.values())
