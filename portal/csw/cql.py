"""Reading a filter in the CQL text of CSW 2.0.2."""

import re
from collections import deque

from indexing.limits import LIMITS
from portal.csw import filters
from portal.csw.errors import OwsError, bad_filter, unsupported
from portal.csw.filters import Comparison, Filter, Like

_TOKEN = re.compile(r"""'(?:[^']|'')*+'|"[^"]*"|<>|!=|[<>]=?|[^\s()<>!=,'"]+|\S""")
_COMPARISONS = {s: s for s in ("=", "<>", "!=", "<", "<=", ">", ">=")} | {
    "BEFORE": "<",
    "AFTER": ">",
}
_MARKS = ("(", ")", ",", "'", '"', "=", "<", ">")


def parse(text: str) -> Filter:
    if len(text) > LIMITS.filters * LIMITS.query_length:
        raise bad_filter(f"The CQL is too long: of conditions, {LIMITS.describe('filters')}.")
    parser = _Parser(text)
    tree = parser.any_of(0)
    if parser.tokens:
        raise parser.expected("AND, OR or its end")
    return tree


class _Parser:
    """NOT binds most tightly, then AND, then OR."""

    def __init__(self, text: str) -> None:
        self.tokens = deque[str](_TOKEN.findall(text))

    def any_of(self, depth: int) -> Filter:
        parts = [self._all_of(depth)]
        while self._takes("OR"):
            parts.append(self._all_of(depth))
        return filters.joined("Or", parts)

    def expected(self, what: str) -> OwsError:
        found = f"has “{self.tokens[0][:200]}”" if self.tokens else "ends"
        return bad_filter(f"The CQL {found} where it needs {what}.")

    def _all_of(self, depth: int) -> Filter:
        parts = [self._factor(depth)]
        while self._takes("AND"):
            parts.append(self._factor(depth))
        return filters.joined("And", parts)

    def _factor(self, depth: int) -> Filter:
        if depth > LIMITS.nesting:
            raise bad_filter(f"The CQL nests too deeply: {LIMITS.describe('nesting')}.")
        if self._takes("NOT"):
            return filters.negated(self._factor(depth + 1))
        if self._takes("("):
            inner = self.any_of(depth + 1)
            self._needs(")")
            return inner
        name = self._value("a property")
        if self._takes("("):
            if name.upper() == "INTERSECTS":
                return self._envelope()
            if name.upper() != "BBOX":
                raise unsupported("Constraint", name, ["BBOX", "INTERSECTS"])
            name, *rest = self._list()
            return filters.box(name, rest[:4], ",".join(rest[4:]))
        return filters.negated(self._test(name)) if self._takes("NOT") else self._test(name)

    def _envelope(self) -> Filter:
        """CQL orders its sides west, east, north, south."""
        name = self._value("a property")
        for word in (",", "ENVELOPE", "("):
            self._needs(word)
        if len(sides := self._list()) != 4:
            raise bad_filter("An ENVELOPE needs four numbers: west, east, north and south.")
        self._needs(")")
        west, east, north, south = sides
        return filters.box(name, [west, south, east, north], "")

    def _test(self, name: str) -> Filter:
        if self._takes("LIKE") or self._takes("ILIKE"):
            return Like(name, self._value())
        if self._takes("BETWEEN"):
            low = self._value()
            self._needs("AND")
            return filters.between(name, low, self._value())
        if self._takes("IN"):
            self._needs("(")
            return filters.joined("Or", [Comparison(name, "=", value) for value in self._list()])
        for written, operator in _COMPARISONS.items():
            if self._takes(written):
                return filters.compared(name, operator, self._value())
        raise self.expected(f"one of LIKE, BETWEEN, IN, {', '.join(_COMPARISONS)}")

    def _list(self) -> list[str]:
        values = [self._value()]
        while self._takes(","):
            values.append(self._value())
        self._needs(")")
        return values

    def _value(self, what: str = "a value") -> str:
        if not self.tokens or self.tokens[0] in _MARKS:
            raise self.expected(what)
        token = self.tokens.popleft()
        return token[1:-1].replace(token[0] * 2, token[0]) if token[0] in "'\"" else token

    def _takes(self, word: str) -> bool:
        if found := bool(self.tokens) and self.tokens[0].upper() == word:
            self.tokens.popleft()
        return found

    def _needs(self, word: str) -> None:
        if not self._takes(word):
            raise self.expected(word)
