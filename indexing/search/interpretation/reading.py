"""Reading a text from left to right, and making the Query of what is found in it."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from indexing.catalog import crafts
from indexing.search.interpretation import dates, filler, gazetteer, synonyms
from indexing.search.interpretation.steps import Doubts, Interpretation, Step, StepKind
from indexing.search.interpretation.words import Word, split
from indexing.search.query import Alternatives, Query
from indexing.search.text import WORD

EVERY_STEP = "all"
_MOST_WORDS = 40  # a longer text was pasted
# The longest find wins, and of equally long ones the first.
_FINDERS = (gazetteer.find_event, dates.find, gazetteer.find_place, synonyms.find, filler.find)


class _Run(NamedTuple):
    word: Word  # one or several
    step: Step | None = None


def interpret(
    query: Query, declined: Collection[str] = (), doubts: Doubts | None = None
) -> Interpretation:
    """`declined` holds keys of steps."""
    words, doubts = split(query.text), doubts or Doubts()
    if EVERY_STEP in declined or len(words) > _MOST_WORDS:
        return Interpretation(query, declined=(EVERY_STEP,) * (EVERY_STEP in declined))
    mended = [Step(StepKind.CORRECTION, *pair) for pair in doubts.unknown.items()]
    better = {step.words: step.meaning for step in mended if step.key not in declined}
    runs = [_settled(run, query, doubts) for run in _runs(_corrected(words, better))]
    offered = [*mended, *(run.step for run in runs if run.step)]
    runs = [_Run(run.word) if run.step and run.step.key in declined else run for run in runs]
    if all(_is_filler(run) or filler.says_nothing(run.word) for run in runs):
        runs = [_Run(run.word) for run in runs]  # they are all there is to go by
    steps = [step for step in mended if step.words in better]
    steps += [run.step for run in runs if run.step]
    return Interpretation(
        _query(query, runs) if steps else query,
        _with_filler_joined(steps),
        tuple(dict.fromkeys(step.key for step in offered if step.key in declined)),
        tuple(_terms(runs)),
    )


def _corrected(words: Sequence[Word], better: Mapping[str, str]) -> list[Word]:
    return [
        mended
        for word in words
        for mended in (
            [word] if word.fixed else split(WORD.sub(lambda m: better.get(m[0], m[0]), word.typed))
        )
    ]


def _runs(words: Sequence[Word]) -> Iterator[_Run]:
    name, start = _platform_name(words), 0
    while start < len(words):
        finds = [
            (length, step)
            for length, step in filter(None, (find(words, start) for find in _FINDERS))
            # No part is taken from a name: Mars Express is no planet, and LANL 1990 no year.
            if len(name.intersection(range(start, start + length))) in (0, len(name))
        ]
        if finds:
            length, step = max(finds, key=lambda found: found[0])
            yield _Run(Word(step.words), step)
        else:
            length = 1
            yield _Run(words[start])
        start += length


def _platform_name(words: Sequence[Word]) -> set[int]:
    """The places of the words that together name a platform of the catalogue."""
    bare = [word.bare for word in words]
    name = found[0].split() if (found := crafts.named_in(" ".join(bare))) else []
    places = (range(start, start + len(name)) for start in range(len(bare)))
    return next((set(place) for place in places if bare[place.start : place.stop] == name), set())


def _settled(run: _Run, query: Query, doubts: Doubts) -> _Run:
    if run.step is None:
        word = "" if run.word.fixed else run.word.bare
        if usual := doubts.misspelt.get(word):
            return _Run(run.word, Step(StepKind.SYNONYM, word, usual, (usual,)))
        if word in doubts.prose:
            return _Run(run.word, Step(StepKind.FILLER, word, about=word))
        return _Run(run.word, Step(StepKind.BACKGROUND, word)) if word in doubts.rare else run
    has_time = run.step.start or run.step.end
    if (has_time and (query.start or query.end)) or (run.step.bbox and query.bbox):
        return _Run(run.word, replace(run.step, overruled=True))
    return run


def _is_filler(run: _Run) -> bool:
    return run.step is not None and run.step.kind is StepKind.FILLER


def _alternatives(step: Step) -> Alternatives | None:
    if step.overruled or step.kind in (StepKind.DATE, StepKind.FILLER):
        return None
    if step.kind in (StepKind.PLACE, StepKind.EVENT):
        # Only the whole name will do: "north" here and "sea" there is not the North Sea.
        where_and_when = (step.start, step.end, step.bbox, step.region)
        return Alternatives(step.words, step.phrases, *where_and_when, is_name=True)
    return Alternatives(step.words, step.phrases, background=step.kind is StepKind.BACKGROUND)


def _query(typed: Query, runs: Sequence[_Run]) -> Query:
    plain = [run.word for run in runs if not run.step]
    steps = [run.step for run in runs if run.step]
    query = replace(
        typed,
        text="" if all(map(filler.says_nothing, plain)) else " ".join(w.typed for w in plain),
        alternatives=tuple(filter(None, map(_alternatives, steps))),
        wording=" ".join(filter(None, map(_wording, runs))),
    )
    if not query.text and all(term.is_name for term in query.alternatives):
        about = [step.about for step in steps if step.kind is StepKind.EVENT]
        query = replace(query, wording=" ".join([query.wording, *about]).strip())
    if not query.text and len(query.alternatives) == 1:
        # No other word tells which meaning is wanted.
        usual = next((step.choices[0] for step in steps if step.choices), "")
        query = replace(query, alternatives=(replace(query.alternatives[0], usual=usual),))
    if given := [step for step in steps if step.kind is StepKind.DATE and not step.overruled]:
        start, end = dates.spanned(given)
        query = replace(query, start=start, end=end)
    return query


def _wording(run: _Run) -> str:
    """What of a run bears on the order. A year does: it tells the editions of a product apart."""
    if run.step and run.step.kind is StepKind.DATE:
        return " ".join(dates.years_in(run.step.words))
    if run.step and run.step.kind is StepKind.EVENT:
        return run.step.words.replace(" ", "-")  # as a whole: its "Day" says nothing
    return run.step.about if run.step and _is_filler(run) else run.word.typed


def _terms(runs: Sequence[_Run]) -> list[Alternatives]:
    terms: list[Alternatives] = []
    joins = False
    for word, step in runs:
        if step:
            terms += filter(None, [_alternatives(step)])
        elif joins and len(word.bare) < 3 and (word.bare.isdecimal() or len(word.bare) == 1):
            terms[-1] = Alternatives(f"{terms[-1].words} {word.bare}")  # Voyager 2, STEREO A
        elif not filler.says_nothing(word):
            terms.append(Alternatives(word.typed if word.fixed else word.typed.rstrip(",;?!.")))
        joins = not (step or word.fixed or filler.says_nothing(word))
    return terms


def _with_filler_joined(steps: Sequence[Step]) -> tuple[Step, ...]:
    dropped = [step.words for step in steps if step.kind is StepKind.FILLER]
    others = dict.fromkeys(step for step in steps if step.kind is not StepKind.FILLER)
    return (*others, *([Step(StepKind.FILLER, " ".join(dropped))] if dropped else []))
