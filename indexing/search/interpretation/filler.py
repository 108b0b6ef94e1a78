"""The words of a question that say nothing about the data."""

from collections.abc import Sequence

from indexing.search.interpretation.steps import Step, StepKind
from indexing.search.interpretation.words import Word
from indexing.search.syntax import parse

_ASKING = frozenset(
    """
    a an any some all this that these those there here it its it's i i'm i'd i've me my we us our
    you your they them their someone anyone anything something everything what what's which who
    where where's when why how whether if is are was were be been being am do does did has have
    had having can could would should will may might must please thanks hello want wanted need
    needed like looking look find finding get getting give show showing shows tell see search
    searching download downloading downloads access obtain know help interested trying try use
    using used about regarding related concerning into over under across around near inside
    within along between above below as than so much many very also just really currently
    available exist exists best good kind sort study studying research researching thesis paper
    taken made collected recorded observed measured seen covering containing contain contains
    include includes including provide provides happened happening going
    """.split()
)
# Not needed of a hit, but a record that says them is the better one.
_GENERAL = frozenset(
    """
    data dataset datasets information info measurement measurements observation observations
    files values readings
    """.split()
)
# Outside a question these are part of a name.
_GENERAL_IN_A_QUESTION = frozenset(
    """
    satellite satellites spacecraft mission space record records product products monitor
    monitoring measure measures measuring track tracking observe observing change changed changes
    changing time years today now recent latest historical past long-term global world
    worldwide whole amount levels effect effects affect affects influence role relationship
    interact interacts cause causes compare comparing comparison analyse analyze analysing
    analyzing investigate investigating understand plot left area areas different various
    instrument instruments example examples source sources work works vary varies varied
    variation variations strong big large long often missions
    """.split()
)
_JOINING = frozenset("of on for from in to with the at by and during".split())
_QUESTION_OPENERS = _ASKING - {"a", "all", "near", "may", "search", "access", "best", "above"}


def find(words: Sequence[Word], start: int) -> tuple[int, Step] | None:
    word = words[start]
    folded = _folded(word)
    if word.fixed or _is_name(words, start):
        return None
    if start and _folded(words[start - 1]) in ("my", "our") and start == len(words) - 1:
        return 1, Step(StepKind.FILLER, word.bare)  # for my model
    if folded in _ASKING or (folded in _GENERAL_IN_A_QUESTION and _is_question(words)):
        return 1, Step(StepKind.FILLER, word.bare)
    if folded in _GENERAL:
        return 1, Step(StepKind.FILLER, word.bare, about=word.bare)
    return None


def opens_a_question(words: Sequence[Word]) -> bool:
    return _folded(words[0]) in _QUESTION_OPENERS and not _is_name(words, 0)


def says_nothing(word: Word) -> bool:
    """Punctuation, or a small word that every search ignores."""
    return not word.fixed and parse(f"x {word.typed}") == parse("x")


def _folded(word: Word) -> str:
    return word.bare.casefold().replace("’", "'")


def _is_question(words: Sequence[Word]) -> bool:
    is_sentence = len(words) > 3 and any(_folded(word) in _JOINING for word in words)
    return is_sentence or opens_a_question(words)


def _is_name(words: Sequence[Word], place: int) -> bool:
    """The A of STEREO A, the I of Fe I, the acronym CAN, and the first word of all-sky."""
    word, folded = words[place].bare, _folded(words[place])
    following = _folded(words[place + 1]) if place + 1 < len(words) else ""
    if len(word) == 1 or word in ("Be", "As"):
        if place == 0:
            return len(words) < 3 or following in ("index", "band", "ring", "train", "star")
        return _folded(words[place - 1]) not in _ASKING | _JOINING
    if word.isupper() and any(each.typed.islower() or each.typed.istitle() for each in words):
        return True
    return f"{folded} {following}" in ("all sky", "near infrared", "search coil", "near side")
