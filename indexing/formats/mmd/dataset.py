"""An MMD document as a Record."""

from collections.abc import Iterator

from indexing.findings import Code
from indexing.formats.element_names import report_unknown
from indexing.formats.geo import parts, shapes
from indexing.formats.geo.blocks import Block
from indexing.formats.geo.crosswalk import (
    LOCATION_LEVELS,
    LOCATIONS,
    OBSOLETE,
    PROGRESS,
    language_tag,
)
from indexing.formats.geo.privacy import means_restriction
from indexing.formats.mmd import access, credit, platforms, terms
from indexing.formats.placeholders import stated
from indexing.formats.reader import Parsed, Reading
from indexing.formats.report import Cell, Report
from indexing.formats.text import one_line
from indexing.names import name_key
from indexing.record import (
    Change,
    Footprint,
    Keyword,
    Kind,
    Quality,
    Record,
    Reference,
    Relation,
    Translation,
    Visibility,
)
from indexing.vocab.terms import ISO_TOPICS

_REQUIRED = """title abstract last_metadata_update metadata_status collection temporal_extent
    geographic_extent/rectangle dataset_production_status personnel iso_topic_category
    keywords""".split()
_LISTED_DETAILS = {
    "operational_status": "operational status",
    "activity_type": "activity type",
    "spatial_representation": "spatial representation",
    "metadata_source": "metadata source",
}
_EDGES = ("west", "south", "east", "north")


def recognises(parsed: Parsed) -> bool:
    return parsed.xml is not None and parsed.xml.name.lower() == "mmd"


def read(parsed: Parsed) -> Iterator[Reading]:
    assert parsed.xml is not None
    root, report = Block(parsed.xml), Report()
    if not (identifier := root.text("metadata_identifier")):
        raise root.unidentified("metadata_identifier")
    report.require(root.node, *_REQUIRED)
    naming_authority = identifier.rpartition(":")[0]
    record = Record(
        id=identifier,
        standard="mmd",
        kind=Kind.DATASET,
        title=identifier,
        type="Dataset",
        visibility=_visibility(root, report),
        authority=naming_authority or root.text("data_center/data_center_name/short_name"),
        alternate_ids=root.texts("alternate_identifier"),
        status=report.choice(root.cell("dataset_production_status"), PROGRESS) or "",
        language=language_tag(root.text("dataset_language")),
        collections=terms.kept_choices(root, "collection", "collection", report),
        iso_topics=report.choices(root.cells("iso_topic_category"), ISO_TOPICS),
        keywords=parts.distinct_keywords(_keywords(root)),
        details=terms.listed_details(root, _LISTED_DETAILS, report),
        footprints=[f for e in root.blocks("geographic_extent") for f in _footprints(e, report)],
        references=parts.distinct_references(
            [*platforms.references(root, report), *_related_datasets(root, report)]
        ),
    )
    record.deprecated = record.status == OBSOLETE
    record.inherits = bool(record.related(Relation.PART_OF))
    record.variables = parts.variables_named_by(record.keywords)
    if level := report.choice(root.cell("quality_control"), terms.LISTS["quality control level"]):
        record.quality = Quality(statement=level)
    for add in (_add_texts, _add_history, _add_spans, credit.add, access.add):
        add(record, root, report)
    report_unknown(parsed.xml.element, "mmd", report)
    yield Reading(record, report.findings, parsed.data)


def _visibility(root: Block, report: Report) -> Visibility:
    """Only a plain "Active" publishes a record that states a status."""
    constraints = parts.children_named(root.node, "access_constraint")
    hidden = any(means_restriction(constraint.value) for constraint in constraints)
    for status in parts.children_named(root.node, "metadata_status"):
        hidden |= status.value != "" and name_key(status.value) != "active"
        if status.value and name_key(status.value) not in ("active", "inactive"):
            message = f"“{status.value[:100]}” hides the record; write Active or Inactive"
            report.warn(Code.VOCABULARY, status, message)
    return Visibility.HIDDEN if hidden else Visibility.PUBLIC


def _add_texts(record: Record, root: Block, report: Report) -> None:
    titles, abstracts = _by_language(root, "title"), _by_language(root, "abstract")
    record.title = one_line(_take_main(titles)) or record.id
    record.description = _take_main(abstracts)
    record.translations = [
        Translation(language, one_line(titles.get(language, "")), abstracts.get(language, ""))
        for language in titles | abstracts
    ]


def _by_language(root: Block, name: str) -> dict[str, str]:
    texts: dict[str, list[str]] = {}
    for node in root.node.all(name):
        if stated(node.prose):
            texts.setdefault(language_tag(node.attribute("lang")), []).append(node.prose)
    return {language: "\n\n".join(dict.fromkeys(each)) for language, each in texts.items()}


def _take_main(texts: dict[str, str]) -> str:
    """Removes the English text, else the one of no stated language, else the first."""
    return next((texts.pop(language) for language in ("en", "", *texts) if language in texts), "")


def _add_history(record: Record, root: Block, report: Report) -> None:
    updates = root.blocks("last_metadata_update/update")
    if not updates:  # version 2 has the date alone
        record.modified = report.moment(root.cell("last_metadata_update"))
        return
    for update in updates:
        date = report.moment(update.cell("datetime"))
        event = report.choice(update.cell("type"), terms.LISTS["update type"])
        record.history.append(Change(date, ": ".join(filter(None, (event, update.text("note"))))))
        if event == "Created":
            record.created = record.created or date
    record.modified = max((change.date for change in record.history if change.date), default=None)


def _add_spans(record: Record, root: Block, report: Report) -> None:
    for extent in root.blocks("temporal_extent"):
        report.require(extent.node, "start_date")
        if span := parts.span(extent.cell("start_date"), extent.end("end_date"), report):
            record.spans.append(span)


def _footprints(extent: Block, report: Report) -> list[Footprint]:
    """The polygons if they are usable, and otherwise the rectangle."""
    boxes = [
        box
        for rectangle in extent.blocks("rectangle")
        if (box := report.box(rectangle.node, [rectangle.cell(edge) for edge in _EDGES]))
    ]
    frame = boxes[0] if len(boxes) == 1 else None
    polygons = []
    for shape in extent.node.descendants(*shapes.AREAS):
        polygon = shapes.gml_footprint(shape, frame, report, latitude_first=False)
        if polygon and frame and not shapes.lies_in(polygon, frame):
            message = "it lies outside the rectangle in either axis order; correct one of them"
            report.warn(Code.COORDINATE, shape, message)
        elif polygon:
            polygons.append(polygon)
    return polygons or boxes


def _keywords(root: Block) -> Iterator[Keyword]:
    for group in root.blocks("keywords"):
        name = stated(group.node.attribute("vocabulary")) or group.text("vocabulary")
        vocabulary, separator = terms.KEYWORD_VOCABULARIES.fold(name), group.node.text("separator")
        for text in group.texts("keyword"):
            yield parts.keyword(parts.terms(text, separator), vocabulary)
    for location in root.blocks("location"):
        name = location.text("location_vocabulary")
        vocabulary = LOCATIONS if not name or name.lower().startswith("gcmd") else name
        yield parts.keyword((location.text(level.lower()) for level in LOCATION_LEVELS), vocabulary)


def _related_datasets(root: Block, report: Report) -> Iterator[Reference]:
    for node in root.node.all("related_dataset"):
        written = Cell(node.name, node.attribute("relation_type"), node.line)
        relation = terms.RELATIONS[report.choice(written, terms.RELATION_TYPES) or "auxiliary"]
        yield Reference(relation, target=stated(node.value), line=node.line)
