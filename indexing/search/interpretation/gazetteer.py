"""Places and events among words."""

import re
from collections.abc import Sequence

from indexing.search.interpretation.steps import Step, StepKind
from indexing.search.interpretation.synonyms import thesaurus
from indexing.search.interpretation.words import Word, runs
from indexing.site_tables import known_events, known_places

_MOST_WORDS = 7
# One event is "the Halloween storm", "the Halloween solar storms" and "the storms of Halloween".
_HAPPENING = (
    r"(?:(?:solar|geomagnetic|magnetic|volcanic) )?"
    r"(?:(?:super)?storm|event|flare|eruption|volcano)s?"
)
_EVENT = re.compile(rf"(?:{_HAPPENING} of )?(?P<name>.+?)(?: {_HAPPENING})?", re.I)


def find_place(words: Sequence[Word], start: int) -> tuple[int, Step] | None:
    for length, text in runs(words, start, _MOST_WORDS):
        if place := known_places().named(re.sub(r"['’]s$", "", text)):
            # Two letters are a name only in capitals, which the index does not keep.
            names = tuple(name for name in place.names if len(name) > 2 or not name.isupper())
            names += tuple(thesaurus().look_up(place.names[0]))
            return length, Step(
                StepKind.PLACE, text, place.names[0], names, bbox=place.bbox, region=place.region
            )
    return None


def find_event(words: Sequence[Word], start: int) -> tuple[int, Step] | None:
    for length, text in runs(words, start, _MOST_WORDS):
        name = match["name"] if (match := _EVENT.fullmatch(text)) else text
        spellings = [text, name]
        if name != text:
            spellings += [f"{name} {noun}" for noun in ("storm", "event", "flare", "eruption")]
        if event := next(filter(None, map(known_events().named, spellings)), None):
            return length, Step(
                StepKind.EVENT,
                text,
                event.names[0],
                event.names,
                start=event.start,
                end=event.end,
                about=event.about,
            )
    return None
