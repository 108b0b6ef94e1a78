"""How many searches have a right dataset among the first three, for each class of search.

    ORRERY_DATA_DIR=CATALOGUE python -m benchmarks.searches SEARCHES.tsv...

Each row is a class (optional), a search, and a pattern for the identifier of a right answer.
"""

import argparse
import os
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import django
from django.test import Client

FIRST = 3


class Outcome(NamedTuple):
    group: str
    text: str
    literal: bool
    interpreted: bool
    with_near: bool  # as the page lists them: partial matches follow the hits


def outcomes(path: Path) -> Iterator[Outcome]:
    """For the catalogue that this process works on."""
    for row in path.read_text("utf-8").splitlines()[1:]:
        *group, text, pattern = row.split("\t")
        literal, _ = _found(text, interpret=False)
        hits, near = _found(text, interpret=True)
        right = (
            any(re.search(pattern, identifier) for identifier in found[:FIRST])
            for found in (literal, hits, hits + near)
        )
        yield Outcome("".join(group) or "all", text, *right)


def _found(text: str, *, interpret: bool) -> tuple[list[str], list[str]]:
    asked = {"q": text, "kind": "dataset", "facets": "", "interpret": str(interpret)}
    answer = Client(SERVER_NAME="localhost").get("/api/v1/search", asked).json()
    return [hit["id"] for hit in answer["results"]], [hit["id"] for hit in answer.get("near", ())]


def report(found: list[Outcome]) -> Iterator[str]:
    groups = defaultdict(list)
    for outcome in found:
        groups[outcome.group].append(outcome)
    yield f"{'class':12}{'literal':>16}{'interpreted':>16}{'with near':>16}"
    for group, members in (groups | {"all": found}).items():
        counts = (sum(column) for column in zip(*(each[2:] for each in members), strict=True))
        shares = (f"{n}/{len(members)} {n / len(members):4.0%}" for n in counts)
        yield f"{group:12}" + "".join(f"{share:>16}" for share in shares)
    yield from (f"missed: {outcome.text}" for outcome in found if not outcome.interpreted)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.searches", description=__doc__)
    parser.add_argument("searches", type=Path, nargs="+")
    paths = parser.parse_args().searches
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    django.setup()
    for path in paths:
        print(path.name, *report(list(outcomes(path))), "", sep="\n")


if __name__ == "__main__":
    main()
