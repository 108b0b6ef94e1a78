"""From records, mentions, the table and a site's rulings to one value for each craft or site."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from msgspec import Struct

from indexing.names import name_key
from indexing.platforms import labels, mentions
from indexing.platforms.description import Description, Origin, key_of_name
from indexing.platforms.descriptions import describe_all
from indexing.platforms.joining import Joining
from indexing.platforms.lookup import Lookup
from indexing.platforms.table import Table, without_names
from indexing.record import Record, Reference, Relation


class Rulings(Struct, frozen=True):
    """A site's decisions, which overrule the evidence."""

    aliases: Mapping[str, str] = {}  # a name or identifier to another, or to "" to stand alone
    pairs: Mapping[tuple[str, str], bool] = {}  # whether two handles are of one thing


class Identification:
    """Which platforms are one. The order of the arguments' items does not matter.

    `groups` maps a record's identity to those of its groups, and `missing` each identifier
    without a record to the name that references give it, if any.

    `clusters` lists the descriptions of each thing, its senior first. `named` gives the facet value
    by any description's key. `unknown` holds the names in aliases that lead nowhere.
    """

    def __init__(
        self,
        records: Iterable[Record],
        groups: Mapping[str, Sequence[str]],
        mention_keys: Iterable[str] = (),
        table: Table | None = None,
        rulings: Rulings | None = None,
        missing: Mapping[str, str] | None = None,
    ) -> None:
        records, rulings = list(records), rulings or Rulings()
        aliases = dict(sorted(rulings.aliases.items()))
        self.mentioned = set(mention_keys)
        if not (records or self.mentioned or missing or aliases or rulings.pairs):
            table = None  # it is slow to describe, and none of its craft can be met
        table = without_names(table or {}, set(map(name_key, aliases)))
        self.described = describe_all(records, groups, self.mentioned, missing or {}, table)
        self._lookup = Lookup(self.described.values() if aliases else ())
        strangers = self._add_strangers({text for pair in aliases.items() for text in pair})
        self._rank = labels.seniority(records)

        meant = self._lookup.meant_by
        alone = {e.handle for name, other in aliases.items() if not other for e in meant(name)}
        parted = {frozenset(pair) for pair, same in rulings.pairs.items() if not same}
        self.joining = Joining(self.described, alone, parted)
        self._follow_aliases(aliases)
        self._join_pairs(sorted(pair for pair, same in rulings.pairs.items() if same))

        starts, ends = (set(map(key_of_name, side)) for side in (aliases, aliases.values()))
        self.unknown = {text for text in strangers if key_of_name(text) not in starts & ends}
        self.clusters = self._in_use()
        named = labels.name_all(self.clusters, preferred=ends - starts)
        self.named = {e.key: n for c, n in zip(self.clusters, named, strict=True) for e in c}

    def twins(self, each: Description) -> list[Description]:
        """All that are one with it, itself included."""
        return [self.described[key] for key in self.joining.clusters.with_member(each.key)]

    def seniority(self, each: Description) -> tuple[object, ...]:
        return each.origin, self._rank(each.record) if each.record else each.key

    def _add_strangers(self, texts: set[str]) -> list[str]:
        """A name that nothing bears is still a link in a chain of aliases, and may be met later."""
        strangers = sorted(t for t in texts if name_key(t) and not self._lookup.meant_by(t))
        for text in strangers:
            key = mentions.key_of_mention(Reference(Relation.PLATFORM, name=text))
            self.described[key] = mentions.describe(key)
        if strangers:
            self._lookup = Lookup(self.described.values())
        return strangers

    def _follow_aliases(self, aliases: Mapping[str, str]) -> None:
        for name, other in aliases.items():
            if targets := self._lookup.meant_by(other):
                reason = f"A manager has ruled that “{name}” is “{other}”"
                for each in self._lookup.meant_by(name):
                    self.joining.force(min(targets, key=self.seniority), each, reason)

    def _join_pairs(self, pairs: Iterable[tuple[str, str]]) -> None:
        by_handle = defaultdict(list)
        for each in self.described.values():
            by_handle[each.handle].append(each)
        for handles in pairs:
            same = [each for handle in handles for each in by_handle[handle]]
            for each in same[1:]:
                self.joining.force(same[0], each, "A manager has ruled that they are the same")

    def _in_use(self) -> list[list[Description]]:
        """Of the table, the craft that the catalogue has, and the missions with several of them."""
        clusters = [
            sorted((self.described[key] for key in keys), key=self.seniority)
            for keys in self.joining.clusters
        ]
        is_met = {c[0].key: any(e.origin is not Origin.TABLE for e in c) for c in clusters}
        craft = defaultdict(set)
        for cluster in clusters:
            for mission in (p for each in cluster if is_met[cluster[0].key] for p in each.parents):
                craft[mission].add(cluster[0].key)
        return [c for c in clusters if is_met[c[0].key] or len(craft[c[0].key]) > 1]
