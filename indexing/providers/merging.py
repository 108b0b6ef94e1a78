"""Joining the names of one data centre. The outcome depends only on the set of mentions.

Long names join first. A short name or an address then joins the one body that has the best claim
to it, and stays apart where several have.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from indexing.names import slug
from indexing.providers import names
from indexing.providers.mentions import Mention
from indexing.providers.names import core, end_of, host_of, is_short
from indexing.vocab.vocabulary import table

_KNOWN = table("data_centres")
_SHORTEST_HINT = 4  # three letters are the initials of too many bodies
_AGENCIES = ("NASA", "NOAA", "CNES", "JAXA", "USGS", "ISRO")
_LONGEST_LABEL = 80
_MOST_CLAIMANTS = 50
_FULL_STOP = re.compile(r"(?<=[a-z]{5})\.$")
# In the steps of an identifier: SOHOScienceArchive.
_WORD_JOIN = re.compile(r"_|(?<=[a-z]{3})(?=[A-Z][a-z]{2})|(?<=[A-Z]{2})(?=[A-Z][a-z]{3})")

Claims = dict[str, set[str]]  # by a core, the cores of the names that lay claim to it


class Provider(NamedTuple):
    value: str
    label: str
    names: tuple[str, ...] = ()
    is_address: bool = False  # nothing but an address is known of it


def merge(mentions: Iterable[Mention]) -> dict[str, Provider]:
    """The provider for the key of every name."""
    bodies = _Bodies()
    for mention in set(mentions):
        bodies.add(mention, bodies.stated)
    for label, row in _KNOWN.items():
        bodies.add(Mention(label, tuple(row.get("names", ()))), bodies.listed)
    bodies.join(bodies.same_long_names())
    for _ in range(2):  # two claimants of a name may turn out to be one body
        bodies.join(bodies.meanings_of_short_names())

    members = defaultdict(list)
    for name in sorted(bodies.is_main):
        members[bodies.root(core(name))].append(name)
    found: dict[str, Provider] = {}
    for group in sorted(members.values()):
        provider = _provider(group, bodies.is_main)
        found |= dict.fromkeys([provider.value, *map(names.key_of, group)], provider)
    return found


class _Bodies:
    def __init__(self) -> None:
        self.is_main: dict[str, bool] = {}  # every name; False if only ever given beside another
        self.stated: Claims = defaultdict(set)
        self.listed: Claims = defaultdict(set)
        self._hinted: Claims = defaultdict(set)
        self._path_ends: Claims = defaultdict(set)
        self._above: dict[str, str] = {}

    def add(self, mention: Mention, claims: Claims) -> None:
        given = [mention.name, *mention.others, *names.acronyms_in(mention.name)]
        long = [name for name in given if not is_short(name)]
        body = core((long or given)[0])
        self.join((body, core(name)) for name in long)
        for name in given:
            self.is_main[name] = self.is_main.get(name, False) or name == mention.name
            if name in long:
                self._hinted[names.initials_of(name)].add(body)
            elif core(name) != body:
                claims[core(name)].add(body)
            if is_short(name) and not host_of(name):
                self._path_ends[core(end_of(name))].add(body)
        if mention.host:
            claims[f"//{mention.host}"].add(body)

    def root(self, key: str) -> str:
        while key in self._above:
            key = self._above[key]
        return key

    def join(self, pairs: Iterable[tuple[str, str]]) -> None:
        # Every pair is found before any is joined, so that their order cannot matter.
        for pair in list(pairs):
            first, second = sorted(map(self.root, pair))
            if first != second:
                self._above[second] = first

    def same_long_names(self) -> Iterator[tuple[str, str]]:
        long = [name for name in self.is_main if not is_short(name)]
        cores, heads = set(map(core, long)), defaultdict(set)
        for name in long:
            heads[core(names.head_of(name))].add(core(name))
        known = {core(n) for label, row in _KNOWN.items() for n in (label, *row.get("names", ()))}
        for head, wholes in heads.items():
            if head in known or (head in cores and len(wholes - {head}) == 1):
                yield from ((head, whole) for whole in wholes)
        # With one acronym, one name must lie within the other. A path is proof enough.
        paths = {core(name) for name in self.is_main if end_of(name) and not host_of(name)}
        for short, stating in self.stated.items():
            claimants = sorted((stating | self.listed.get(short, set())) & cores)
            if not short.startswith("//"):
                for one, other in combinations(claimants[:_MOST_CLAIMANTS], 2):
                    if short in paths or one in other or other in one:
                        yield one, other

    def meanings_of_short_names(self) -> Iterator[tuple[str, str]]:
        for name in filter(is_short, self.is_main):
            if host := host_of(name):
                meant = self._at(host) or self._called(host.partition(".")[0], surely=False)
            else:
                meant = self._called(name, surely=True)
                meant = meant or self._called(end_of(name), surely=False)
                if not meant and len(core(name)) >= _SHORTEST_HINT:
                    meant = self._path_ends.get(core(name), set()) or self._owner_of(name)
            if len({self.root(body) for body in meant}) == 1:
                yield core(name), min(meant)

    def _called(self, short: str, *, surely: bool) -> set[str]:
        """Those with the best claim. `surely` says that it is a whole name, and not a part."""
        key = core(short)
        may_hint = len(key) >= _SHORTEST_HINT
        if not (surely or may_hint):
            return set()
        # Three letters are a well-known centre's only if no record uses them for another body.
        first, then = (self.listed, self.stated) if may_hint else (self.stated, self.listed)
        claimed = first.get(key) or then.get(key)
        return claimed or (self._hinted.get(key, set()) if may_hint else set())

    def _owner_of(self, name: str) -> set[str]:
        """IRAP_THEMIS is a shelf of IRAP's. An agency has too many centres for that."""
        first = re.split("[_-]", name)[0]
        is_a_body = first != name and self.is_main.get(first) and first not in _AGENCIES
        return {core(first)} if is_a_body and len(first) >= _SHORTEST_HINT else set()

    def _at(self, host: str) -> set[str]:
        sites = [
            (len(site), core(label))
            for label, row in _KNOWN.items()
            for site in row.get("sites", ())
            if f".{host}".endswith(f".{site}")
        ]
        if sites:
            return {max(sites)[1]}
        return self.listed.get(f"//{host}") or self.stated.get(f"//{host}", set())


def _provider(group: list[str], is_main: dict[str, bool]) -> Provider:
    def rank(name: str) -> tuple[object, ...]:
        form = (bool(host_of(name)), is_short(name), not is_main[name], "/" in name)
        return name not in _KNOWN, *form, name.isupper(), "_" in name, len(name)

    best = min(group, key=rank)
    if host := host_of(best):
        return Provider(slug(host), host, tuple(group), is_address=True)
    label = names.head_of(best) if len(best) > _LONGEST_LABEL else best
    if " " not in best:
        label = _WORD_JOIN.sub(" ", best)
    return Provider(names.key_of(best), _FULL_STOP.sub("", label), tuple(group))
