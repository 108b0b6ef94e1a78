"""Finding the steps of a keyword that was written as one text, and one way to show each."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from indexing.names import name_key
from indexing.vocab.vocabulary import table

_ROOT = "Earth Science"
_TOPICS = {name_key(topic) for topic in table("gcmd")["topics"]}
_TERMS = _TOPICS | {name_key(term) for term in table("gcmd")["terms"]}
_HEADS = {"earthscience", "earthscienceservices", "geographicregion", "verticallocation"}
_LONGEST_TERM = 5  # in words
_RUN_TOGETHER = re.compile(r"earth science (?!services)(.+)", re.I)
_WITH_ACRONYM = re.compile(r"(.+?)(?:, ([A-Z]{2,8})| \(([A-Z]{2,8})\))")


@lru_cache(maxsize=20_000)
def path_of(written: tuple[str, ...]) -> tuple[str, ...]:
    path = [step for text in written for step in map(str.strip, text.split(">")) if step]
    path = [next(same) for _, same in groupby(path, key=str.casefold)]
    if len(path) == 1:
        path = _gcmd_steps(path[0]) or [_without_acronym(path[0])]
    elif path and name_key(path[0]) in _TOPICS:
        path.insert(0, _ROOT)
    return tuple(path)


@lru_cache(maxsize=20_000)
def label_of(step: str, *, in_a_path: bool) -> str:
    """Words in capitals are lowered; what may be an acronym is not."""
    words = re.findall(r"[^\W\d_]+", step)
    longest = max(map(len, words), default=0)
    if step.isupper() and (longest > (5 if in_a_path else 7) or (words[1:] and longest > 4)):
        return step.capitalize()
    if name_key(step) in _TERMS or name_key(step) in _HEADS:
        return step.capitalize()
    if step.islower():
        step = step.replace("_", " ").strip() or step  # a CF standard name
    return step[0].upper() + step[1:] if step.split()[0].islower() else step


def initials_of(text: str) -> str:
    return "".join(word[0] for word in re.findall(r"\w+", text)).upper()


def _gcmd_steps(text: str) -> list[str]:
    """A path whose steps only spaces divide is cut after each term that is known."""
    if not (match := _RUN_TOGETHER.fullmatch(text)):
        return []
    words, steps = match[1].split(), list[str]()
    # Some put a layer of the atmosphere before the topic.
    if not _known_start(words) and _known_start(words[1:]):
        del words[0]
    while length := _known_start(words):
        step, words = " ".join(words[:length]), words[length:]
        # Topics stand at one level only, so of two in a row the second is meant.
        steps = [step] if name_key(step) in _TOPICS else [*steps, step]
    return [_ROOT, *steps, *filter(None, [" ".join(words)])] if steps else []


def _known_start(words: Sequence[str]) -> int:
    lengths = range(min(len(words), _LONGEST_TERM), 0, -1)
    return next((n for n in lengths if name_key("".join(words[:n])) in _TERMS), 0)


def _without_acronym(text: str) -> str:
    """The name alone, where its initials follow it after a comma or in brackets."""
    match = _WITH_ACRONYM.fullmatch(text)
    return match[1] if match and initials_of(match[1]) == (match[2] or match[3]) else text
