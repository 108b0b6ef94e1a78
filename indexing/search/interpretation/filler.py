"""The words of a question that say nothing about the data."""

import re
from collections.abc import Sequence
from itertools import pairwise

from indexing.search.interpretation.steps import Step, StepKind
from indexing.search.interpretation.words import Word, runs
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
    within along between above below as than so much many very also just really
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
    changing time years recent historical past global world
    worldwide whole amount levels effect effects affect affects influence role relationship
    interact interacts cause causes compare comparing comparison analyse analyze analysing
    analyzing investigate investigating understand plot left area areas different various
    instrument instruments example examples source sources work works vary varies varied
    variation variations strong big large long often missions
    hit hits hitting reach reaches reaching blow blows emit emits emitted emitting produce produces
    produced gives given come comes coming came go went gone happen
    happens occur occurs occurred occurring watch watches watching detect detects detected
    detecting capture captures captured describe describes describing estimate estimating
    determine calculate derive identify check validate validating verify test explore learn
    predict quantify assess evaluate examine explain make makes making take takes took keep keeps
    put fall falls fell fallen receive receives received located situated stored found known
    become becomes became behave behaves evolve evolves evolved looks looked
    useful suitable relevant reliable accurate freely public publicly simple easy basic
    typical usual important biggest largest strongest highest lowest most more
    less least enough ever still already yet anywhere somewhere everywhere each every other such
    through throughout towards toward onto out up down off while after before since because but
    thing things stuff way ways lot lots place places parts kinds
    project homework course student students teaching school dissertation phd
    """.split()
)
# What the data are wanted for is not what they are about.
_PURPOSE = re.compile(
    r"for (?:my|our) .+|(?:so that|so i|so we|because|in order to) .+"
    r"|for (?:teaching|training|testing|validating|validation|machine learning)(?: \S+){0,3}"
)
# Few records say these, so they only bear on the order.
_WISHES = {
    **dict.fromkeys(("right now", "now", "today", "currently", "latest"), "near-real-time"),
    **dict.fromkeys(("long term", "long-term"), "long-term"),
}
_BEING = frozenset({"is", "are", "was", "were", "been"})
_JOINING = frozenset("of on for from in to with the at by and during".split())
_QUESTION_OPENERS = _ASKING - {"a", "all", "near", "may", "search", "access", "best", "above"}


def find(words: Sequence[Word], start: int) -> tuple[int, Step] | None:
    word = words[start]
    folded = _folded(word)
    if word.fixed or _is_name(words, start):
        return None
    if length := _purpose(words, start):
        return length, Step(StepKind.FILLER, " ".join(w.bare for w in words[start:][:length]))
    if start and _folded(words[start - 1]) in ("my", "our") and start == len(words) - 1:
        return 1, Step(StepKind.FILLER, word.bare)  # in my area
    for length, text in runs(words, start, 2):
        if (about := _WISHES.get(text.casefold())) and (not text.isalpha() or _is_question(words)):
            return length, Step(StepKind.FILLER, text, about=about)
    if folded in _ASKING or (folded in _GENERAL_IN_A_QUESTION and _is_question(words)):
        return 1, Step(StepKind.FILLER, word.bare)
    if folded in _GENERAL:
        return 1, Step(StepKind.FILLER, word.bare, about=word.bare)
    return None


def opens_a_question(words: Sequence[Word]) -> bool:
    return _folded(words[0]) in _QUESTION_OPENERS and not _is_name(words, 0)


def ongoing_verbs(words: Sequence[Word]) -> list[str]:
    """The "melting" of "is the ice melting", but not the "lightning" of "is there lightning"."""
    folded = [_folded(word) for word in words]
    being = next((place for place, word in enumerate(folded) if word in _BEING), None)
    if being is None or "there" in folded:
        return []
    return [
        word.bare
        for before, word in pairwise(words[being:])
        if word.bare.endswith("ing") and _folded(before) not in _JOINING | (_ASKING - _BEING)
    ]


def says_nothing(word: Word) -> bool:
    """Punctuation, or a small word that every search ignores."""
    return not word.fixed and parse(f"x {word.typed}") == parse("x")


def _purpose(words: Sequence[Word], start: int) -> int:
    """How many words, from here to the end, only say why the data are wanted."""
    rest = words[start:]
    has_subject = any(_folded(w) not in _ASKING | _GENERAL | _JOINING for w in words[:start])
    is_plain = all(not word.fixed and not any(map(str.isdigit, word.typed)) for word in rest)
    is_purpose = has_subject and is_plain and _PURPOSE.fullmatch(" ".join(map(_folded, rest)))
    return len(rest) if is_purpose else 0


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
