"""From what a scientist types to the Query that is run, with each step shown and open to undoing.

`interpret` reads the text. `understand` also runs the search, and reads the text again if the
catalogue shows that it is a pasted title or has a misspelt word.
"""

from indexing.search.interpretation.answering import Answer, identified, settle, understand
from indexing.search.interpretation.partial import PartialMatch
from indexing.search.interpretation.reading import interpret
from indexing.search.interpretation.steps import Interpretation, Step, StepKind

__all__ = [
    "Answer",
    "Interpretation",
    "PartialMatch",
    "Step",
    "StepKind",
    "identified",
    "interpret",
    "settle",
    "understand",
]
