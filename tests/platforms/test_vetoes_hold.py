"""Made-up registries that describe one made-up world, carelessly and with misleading names."""

import random
from itertools import combinations
from typing import NamedTuple

import pytest

from indexing.platforms import meanings
from indexing.platforms.vetoes import vetoes
from tests.platforms.made_up import identify, platform

NAMES = ["Zephyr", "Kaze", "Boreas"]


class Facts(NamedTuple):
    """What a record states, kept apart from the code that has to find it out."""

    series: str = ""
    number: int = 0
    role: str = ""
    cospar: str = ""
    years: tuple = ()
    latitude: float = 0
    is_group: bool = False

    def contradicts(self, other):
        def differ(field):
            mine, theirs = getattr(self, field), getattr(other, field)
            return mine and theirs and mine != theirs

        def is_single(facts):
            return facts.cospar or facts.role or facts.latitude

        return bool(
            (self.series == other.series and differ("number"))
            or any(map(differ, ("role", "cospar", "years")))
            or (differ("latitude") and abs(self.latitude - other.latitude) > 0.12)
            or any(a.is_group and is_single(b) for a, b in ((self, other), (other, self)))
            or any(a.latitude and b.cospar for a, b in ((self, other), (other, self)))
        )


def registries(rng):
    for serial in range(60):
        folder, name = f"{rng.choice('ABCDEF')}/{rng.choice('PQR')}", rng.choice(NAMES)
        path, others = f"{folder}/r{serial}x", rng.sample(NAMES, rng.randrange(2))
        kind = rng.random()
        if kind < 0.3:  # a line of sites, each within reach of the next
            facts = Facts(latitude=60 + 0.07 * rng.randrange(5))
            yield platform(path, f"{name} Station", *others, at=(facts.latitude, 10)), facts
        elif kind < 0.4:
            yield platform(path, f"{name} Mission", *others), Facts(is_group=True)
            yield platform(f"{path}m", f"Member {serial}", group=path), Facts()
        else:
            facts = Facts(
                name,
                rng.choice([0, 0, 1, 2]),
                rng.choice(["", "", "Orbiter", "Lander"]),
                rng.choice(["", "", "1990-001A", "1990-001B"]),
                rng.choice([(), (), ("1990-05-05", "1992-05-05"), ("1996-05-05", "1999-05-05")]),
            )
            title = f"{name} {facts.number or ''} {facts.role}"
            yield (
                platform(path, title, *others, *filter(None, [facts.cospar]), span=facts.years),
                facts,
            )


@pytest.mark.parametrize("seed", range(40))
def test_no_veto_is_crossed_directly_or_through_a_chain_in_any_order(seed):
    rng = random.Random(seed)
    made = list(registries(rng))
    records, facts = [record for record, _ in made], {record.id: f for record, f in made}
    found = identify(*records)
    assert max(map(len, found.clusters)) > 2, "nothing was chained"
    for cluster in found.clusters:
        for one, other in combinations(cluster, 2):
            assert not facts[one.key].contradicts(facts[other.key]), (one.title, other.title)
            assert not list(vetoes(one, other))
    assert meanings(identify(*rng.sample(records, len(records)))) == meanings(found)
