"""Words for which other words, a time or a place will do, as clauses."""

from datetime import datetime

from indexing.search import matching, placing, timing
from indexing.search.clauses import And, Clause, Or, Term
from indexing.search.engines import engine
from indexing.search.query import Alternatives, parse_box
from indexing.search.syntax import Words, parse
from indexing.times import parse_period


def clause(term: Alternatives, now: datetime) -> Clause:
    ways = [phrase(other) for other in term.phrases]
    if not term.is_name:
        ways.append(matching.clause_of(parse(term.words)))
    if term.background:
        ways.append(in_background(term))
    if term.region:
        ways.append(Term("region", term.region))
    if term.bbox:
        ways.append(placing.intersecting(parse_box(term.bbox), engine()))
    if term.start:
        first, last = parse_period(term.start).first, parse_period(term.end).last
        ways.append(timing.overlapping(first, last, now))
    return Or(ways)


def side_by_side(text: str) -> list[Words]:
    """Unlike words in quotes, these match in their other forms too."""
    atoms = parse("-".join(text.replace("/", " ").split())).atoms
    return [atom for atom in atoms if isinstance(atom, Words)]


def phrase(text: str) -> Clause:
    return matching.all_of(tuple(side_by_side(text)))


def in_background(term: Alternatives) -> Clause:
    """The datasets whose platforms' or instruments' descriptions have the words."""
    atoms = [atom for atom in parse(term.words).atoms if isinstance(atom, Words)]
    return And([matching.in_background(atom) for atom in atoms]) if atoms else Or([])
