"""Keywords and topics, and the platforms, instruments and projects that are stated among them."""

import re
from collections.abc import Iterable

from indexing.formats.geo import parts
from indexing.formats.geo.blocks import LONGEST_LABEL
from indexing.formats.geo.crosswalk import (
    LOCATIONS,
    SCIENCE_KEYWORDS,
    STANDARD_NAMES,
    TOPIC_THESAURUS,
)
from indexing.formats.geo.gcmd_paths import CATEGORIES, names_in
from indexing.formats.iso19139.objects import Object, is_translation, value_in
from indexing.formats.report import Cell, Report
from indexing.names import name_key
from indexing.record import Detail, Record, Relation
from indexing.vocab.terms import ISO_TOPICS

_RELATIONS = {"platform": Relation.PLATFORM, "instrument": Relation.INSTRUMENT}
_NAMED_TYPES = (*_RELATIONS, "project")
_PLACES = "extent/geographicElement/geographicIdentifier"
_KEY = re.compile(r"[\da-f-]{16,}|\d+|\w+://.*", re.I)
_FIRST_OF_LANGUAGES = re.compile(r"""\{["']\w\w["']: (["'])(.*?)\1[,}]""")  # {'en': 'Name', ...}
_OBSERVER_DETAILS = {"type": "Type", "description": "Description"}
_ACQUISITION = {
    "acquisitionInformation/platform": "platform",
    "acquisitionInformation/instrument": "instrument",
    "acquisitionInformation/platform/instrument": "instrument",
    "acquisitionInformation/operation": "project",
}


def add(record: Record, metadata: Object, identifications: list[Object], report: Report) -> None:
    for path, kind in _ACQUISITION.items():
        for block in metadata.blocks(path):
            if code := block.cell("identifier/code"):
                long = block.text("identifier/description")
                names = (*parts.terms(code.value), long)
                _add_named(record, kind, names, code, block.details(_OBSERVER_DETAILS))
    topics = [cell for block in identifications for cell in block.cells("topicCategory")]
    for block in identifications:
        for group in block.blocks("descriptiveKeywords"):
            if group.text("thesaurusName/title") == TOPIC_THESAURUS:
                topics += group.cells("keyword")
            else:
                _add_group(record, group)
    places = (p for block in identifications for p in block.blocks(_PLACES))
    record.keywords += (parts.keyword(parts.terms(_place_name(place))) for place in places)
    record.iso_topics = report.choices(topics, ISO_TOPICS)
    record.keywords = parts.distinct_keywords(record.keywords)
    record.variables = record.variables or parts.variables_named_by(record.keywords)
    record.projects = list(dict.fromkeys(record.projects))
    record.details = list(dict.fromkeys(record.details))


def _place_name(identifier: Object) -> str:
    """A code is often a key of the provider's own, and the description then has the name."""
    code, description = identifier.text("code"), identifier.text("description")
    if in_languages := _FIRST_OF_LANGUAGES.match(description):
        description = in_languages[2]
    is_a_key = _KEY.fullmatch(code) is not None
    return (description if is_a_key or not code else code)[:LONGEST_LABEL]


def _add_group(record: Record, group: Object) -> None:
    thesaurus, group_kind = group.text("thesaurusName/title"), group.text("type").lower()
    vocabulary = _vocabulary(thesaurus)
    holders = group.properties("keyword")
    foreign = {value_in(holder).value for holder in holders if is_translation(holder)}
    cells = group.cells("keyword")
    for cell in [cell for cell in cells if cell.value not in foreign] or cells:
        if not (path := parts.terms(cell.value)):
            continue
        category = CATEGORIES.get(name_key(path[0])) if len(path) > 1 else None
        kind = category or group_kind
        if kind in _NAMED_TYPES:
            _add_named(
                record, kind, names_in(path[1:] if category else path, kind, bool(category)), cell
            )
        else:
            record.keywords.append(parts.keyword(path, LOCATIONS if category else vocabulary))


def _vocabulary(thesaurus: str) -> str:
    key = name_key(thesaurus)
    if "gcmd" in key and "science" in key:
        return SCIENCE_KEYWORDS
    if "gcmd" in key and "location" in key:
        return LOCATIONS
    return STANDARD_NAMES if "standardname" in key else thesaurus


def _add_named(
    record: Record, kind: str, names: tuple[str, ...], at: Cell, details: Iterable[Detail] = ()
) -> None:
    short, long, *_ = (*names, "", "")
    if kind in _RELATIONS:
        reference = parts.named(_RELATIONS[kind], short, long, at.line)
        reference.details = [each for each in details if each.value not in (short, long)]
        record.references.append(reference)
    elif short:
        record.projects.append(short)
        record.details += parts.full_name("Project", short, long)
