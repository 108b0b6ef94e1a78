"""Finding elements that no version of a standard has, which its reader would pass over unseen."""

from functools import lru_cache
from itertools import takewhile
from operator import attrgetter

from rapidfuzz import fuzz, process

from indexing.findings import Code
from indexing.formats.report import Report
from indexing.formats.xml import Element, Node, local_name
from indexing.vocab.vocabulary import table

_NAMES = {standard: frozenset(names.split()) for standard, names in table("element_names").items()}
_TAG = attrgetter("tag")
_FREE_FORM = {"Extension", "polygon"}  # MMD's polygon holds GML, which is read in any namespace
_LEAST_LIKENESS = 70


def report_unknown(root: Element, standard: str, report: Report) -> None:
    """Elements of other namespaces, and whatever stands in an unknown one, are left alone."""
    known, namespace = _NAMES[standard], Node(root).namespace
    if Node(root).name not in known:  # a type of an extension, whose elements are not listed
        return
    tags = set(map(_TAG, root.iter(f"{{{namespace}}}*")))
    if not (unknown := [tag for tag in tags if local_name(tag) not in known]):
        return
    for element in root.iterdescendants(*unknown):
        if not _is_content(element, root, known):
            nearest = _nearest(local_name(str(element.tag))[:100], standard)
            advice = f"did you mean “{nearest}”?" if nearest else "rename or remove it"
            message = f"{standard.upper()} has no such element; {advice}"
            report.warn(Code.UNKNOWN_ELEMENT, Node(element), message)


def _is_content(element: Element, root: Element, known: frozenset[str]) -> bool:
    holders = takewhile(lambda holder: holder is not root, element.iterancestors())
    names = (local_name(str(holder.tag)) for holder in holders)
    return any(name in _FREE_FORM or name not in known for name in names)


@lru_cache(maxsize=1_000)
def _nearest(name: str, standard: str) -> str:
    names = sorted(_NAMES[standard])
    best = process.extractOne(
        name, names, scorer=fuzz.ratio, processor=str.lower, score_cutoff=_LEAST_LIKENESS
    )
    return best[0] if best else ""
