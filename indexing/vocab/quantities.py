"""What variables measure, in one set of values for SPASE's quantities, UCDs and CF names."""

import re
from functools import lru_cache

from indexing.vocab.vocabulary import humanise, table

_SAME_AS = {ucd.lower(): value for ucd, value in table("quantities")["same_as"].items()}
_LABELS: dict[str, str] = table("quantities")["labels"]
_UCDS = {ucd.lower(): ucd for ucd in _LABELS}
_NONE = set(table("quantities")["no_quantity"])
_UCD = re.compile(r"arith|em|instr|meta|obs|phot|phys|pos|spect|src|stat|time|\S+[.;:]\s?\S+")
_OLD_UCD = re.compile(r"[A-Z][A-Z0-9_%+/-]{3,}")


@lru_cache(maxsize=10_000)
def listed(written: str) -> tuple[str, ...]:
    """A UCD gives what its words measure. Names, flags and statistics measure nothing."""
    if written in _NONE:
        return ()
    if _OLD_UCD.fullmatch(written):
        words = [written.replace("_", ".")]
    elif _UCD.fullmatch(written):
        words = written.split(";")
    else:
        return (written,)
    return tuple(dict.fromkeys(filter(None, (_nearest(word.strip().lower()) for word in words))))


def label_of(value: str) -> str:
    if value in _LABELS:
        return _LABELS[value]
    return humanise(value) if value.replace("_", "").isalnum() else value


def _nearest(word: str) -> str:
    """The value of the word, or else of the nearest broader one."""
    while word and word not in _SAME_AS and word not in _UCDS:
        word = word.rpartition(".")[0]
    return _SAME_AS.get(word) or _UCDS.get(word, "")
