"""From the table's items to a Record, whatever form they came in."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import zip_longest

from indexing.findings import Code, Refusal
from indexing.formats.cells import CellLookup
from indexing.formats.ivoa.items import (
    ITEMS,
    QUALITIES,
    RELATIONSHIPS,
    TYPES,
    VALIDATION_LEVELS,
    Item,
    is_placeholder,
)
from indexing.formats.report import Cell, Report
from indexing.formats.span_limits import UNKNOWN_WORDS
from indexing.formats.text import one_line
from indexing.names import bare_doi, doi_address
from indexing.record import (
    AccessPoint,
    Citation,
    Contact,
    Detail,
    Keyword,
    Kind,
    Licence,
    Protocol,
    Quality,
    Record,
    Reference,
    Relation,
    Variable,
    WebLink,
)
from indexing.vocab.terms import LICENCES
from indexing.vocab.vocabulary import humanise

_RELATIONS = {
    "mirror-of": Relation.MIRROR_OF,
    "service-for": Relation.SERVICE_FOR,
    "derived-from": Relation.DERIVED_FROM,
    "copy-of": Relation.COPY_OF,
    "served-by": Relation.SERVED_BY,
    "IsNewVersionOf": Relation.REVISION_OF,
    "IsPreviousVersionOf": Relation.SUPERSEDED_BY,
    "IsPartOf": Relation.PART_OF,
    "HasPart": Relation.HAS_PART,
}
_ACCESS_RIGHTS = {"public", "secure", "proprietary"}
_ADDRESS = re.compile(r"(?:https?|ftp)://\S+", re.I)
_STOP = "Coverage.Temporal.StopTime"
_AUTHORITY = re.compile(r"ivo://([^/?#]+)", re.I)
_BIBCODE = re.compile(r"\d{4}[A-Za-z][\w.&]{13}[A-Z.]")
_GROUPED_DIGITS = re.compile(r"[1-9]\d{0,2}(?:[,.' ]\d{3})+")
_COMMA_OF_TWO_MEANINGS = re.compile(r"[1-9]\d{0,2},\d{3}")
# Within a UCD a semicolon joins words, so only one that a space follows parts two UCDs.
_BETWEEN_UCDS = re.compile(r"[;,]?\s+|,")


class Values(CellLookup):
    """One object's cells by item name, without the empty ones and the placeholders."""

    def __init__(self, cells: Iterable[Cell], line: int | None) -> None:
        self.line = line
        self._cells: dict[str, list[Cell]] = defaultdict(list)
        for cell in cells:
            is_unknown_end = cell.name == _STOP and cell.value.lower() in UNKNOWN_WORDS
            if is_unknown_end or not is_placeholder(cell.value):
                self._cells[cell.name].append(cell)

    def cells(self, name: str) -> list[Cell]:
        return [cell._replace(value=one_line(cell.value)) for cell in self._cells[name]]

    def paragraphs(self, name: str) -> str:
        return "\n\n".join(cell.value for cell in self._cells[name])

    def require(self, names: Iterable[str], report: Report) -> None:
        for name in names:
            if not self._cells[name]:
                report.missing(Cell("The record", "", self.line), name)


def to_record(values: Values, report: Report) -> Record:
    if not (identifier := values.text("Identifier")):
        message = "the record has no Identifier; give it one like ivo://example.org/name"
        raise Refusal(message, values.line, Code.NO_IDENTIFIER)
    authority = _AUTHORITY.match(identifier)
    types = report.choices(values.cells("Type"), TYPES)
    start, stop = (values.cell(f"Coverage.Temporal.{end}Time") for end in ("Start", "Stop"))
    span = report.span(start, stop)
    record = Record(
        id=identifier,
        standard="ivoa",
        kind=Kind.DATASET,
        title=values.text("Title") or identifier,
        type=types[0] if types else "",
        version=values.text("Version"),
        authority=authority[1].lower() if authority else "",
        doi=bare_doi(identifier),
        alternate_names=values.texts("ShortName"),
        publisher=values.text("Publisher"),
        providers=values.texts("Publisher"),
        contacts=list(_contacts(values)),
        citation=_citation(values, report),
        description=values.paragraphs("Description"),
        keywords=[Keyword((subject,)) for subject in values.texts("Subject")],
        wavebands=values.texts("Coverage.Spectral"),
        formats=values.texts("Format"),
        details=[Detail("Type", ", ".join(types))] if types else [],
        spans=[span] if span else [],
        cadence=_number(values.cell("Resolution.Temporal"), report) or None,
        references=list(_references(values, report)),
        links=list(_links(values)),
        access=[AccessPoint(url, plain_protocol(url)) for url in values.texts("AccessURL")],
        variables=_variables(values),
        quality=_quality(values, report),
    )
    record.details += _details(values, report)
    for rights in values.texts("Rights"):
        add_rights(record, rights)
    return record


def plain_protocol(url: str) -> Protocol:
    return Protocol.FTP if url.lower().startswith("ftp") else Protocol.HTTP


def ucd_words(ucd: str) -> tuple[str, ...]:
    return tuple(ucd.replace(";", " ").split())


def related(relationship: str | None, target: str, name: str, line: int | None) -> Reference:
    relation = _RELATIONS.get(relationship or "", Relation.RELATED)
    unsaid = relation is Relation.RELATED and relationship not in ("primary", "related-to")
    note = humanise(relationship) if relationship and unsaid else ""
    return Reference(relation, target, name, note=note, line=line)


def add_rights(record: Record, text: str, address: str = "") -> None:
    """Rights are a level of access, a licence, or conditions in free text."""
    if text.lower() in _ACCESS_RIGHTS:
        record.access_constraints, text = text.lower(), ""
    elif _ADDRESS.fullmatch(text):
        address, text = address or text, ""
    if address or LICENCES.match(text):
        record.licences.append(Licence(name=text, url=address))
    elif text:
        record.use_constraints = f"{record.use_constraints}\n\n{text}".strip()


def _contacts(values: Values) -> Iterator[Contact]:
    for role in ("Creator", "Contributor"):
        for text in values.texts(role):
            yield from (Contact(name.strip(), [role]) for name in text.split(";") if name.strip())
    general = values.texts("Contact")
    names = values.texts("Contact.Name") + [text for text in general if "@" not in text]
    emails = dict.fromkeys(values.texts("Contact.Email") + [t for t in general if "@" in t])
    phones, addresses = values.texts("Contact.Telephone"), values.texts("Contact.Address")
    for name, email, phone, address in zip_longest(names, emails, phones, addresses, fillvalue=""):
        yield Contact(name, ["Contact"], email=email, phone=phone, address=address)


def _citation(values: Values, report: Report) -> Citation:
    dates = [period for cell in values.cells("Date") if (period := report.period(cell))]
    creators = values.texts("Creator")
    return Citation(
        authors=creators if len(creators) > 1 else [],
        author_text=creators[0] if len(creators) == 1 else "",
        date=min(dates).iso_date if dates else "",
    )


def _references(values: Values, report: Report) -> Iterator[Reference]:
    for item, relation in (("Facility", Relation.PLATFORM), ("Instrument", Relation.INSTRUMENT)):
        yield from (Reference(relation, name=name) for name in values.texts(item))
    stated = [report.choice(cell, RELATIONSHIPS) for cell in values.cells("Relationship")]
    targets = values.cells("RelationshipID")
    if len(stated) != len(targets):
        stated = [relationship for relationship in stated if relationship != "primary"]
    if len(stated) > len(targets) and any(stated):
        report.missing(Cell("The record", "", values.line), "RelationshipID")
    if len(stated) == 1:
        stated *= len(targets)
    for relationship, target in zip_longest(stated, targets):
        if target:
            yield related(relationship, target.value, "", target.line)


def _links(values: Values) -> Iterator[WebLink]:
    for url in values.texts("ReferenceURL"):
        yield WebLink(url, "More about this resource", type="ReferenceURL")
    for source in values.texts("Reference"):
        if doi := bare_doi(source):
            url = doi_address(doi)
        elif _BIBCODE.fullmatch(source):
            url = f"https://ui.adsabs.harvard.edu/abs/{source.replace('&', '%26')}"
        else:
            url = source if _ADDRESS.fullmatch(source) else ""
        yield WebLink(url, source, type="Reference")


def _variables(values: Values) -> list[Variable]:
    ucds = dict.fromkeys(_BETWEEN_UCDS.split(" ".join(values.texts("UCD"))))
    return [Variable(ucd, quantities=words) for ucd in ucds if (words := ucd_words(ucd))]


def _quality(values: Values, report: Report) -> Quality:
    grade = report.choice(values.cell("DataQuality"), QUALITIES) or "U"
    level = report.choice(values.cell("ResourceValidationLevel"), VALIDATION_LEVELS)
    return Quality(
        grade=grade,
        statement=QUALITIES.definition(grade),
        validation_level=int(level) if level else None,
        validated_by=values.text("ResourceValidatedBy"),
    )


def _details(values: Values, report: Report) -> Iterator[Detail]:
    if "primary" in map(RELATIONSHIPS.match, values.texts("Relationship")):
        yield Detail("Provenance", "Primary: the original, as its creator published it")
    for item in ITEMS.values():
        if item.label and (text := ", ".join(_shown(item, values, report))):
            yield Detail(item.label, text)


def _shown(item: Item, values: Values, report: Report) -> list[str]:
    if item.unit is None:
        return values.texts(item.name)
    numbers = (_number(cell, report) for cell in values.cells(item.name))
    return [f"{number:.12g} {item.unit}".strip() for number in numbers if number is not None]


def _number(cell: Cell | None, report: Report) -> float | None:
    if cell is None:
        return None
    if cell.name == "Coverage.ObjectCount" and _GROUPED_DIGITS.fullmatch(cell.value):
        cell = cell._replace(value=re.sub(r"\D", "", cell.value))
    if _COMMA_OF_TWO_MEANINGS.fullmatch(cell.value):
        advice = f"write {cell.value.replace(',', '')} or {cell.value.replace(',', '.')}"
        report.warn(Code.VALUE, cell, f"the comma in “{cell.value}” is ambiguous; {advice}")
        return None
    number = report.number(cell)
    is_fraction = cell.name == "Coverage.SkyFraction"
    if number is not None and (number < 0 or (is_fraction and number > 1)):
        allowed = "from 0 to 1" if is_fraction else "0 or more"
        report.warn(Code.VALUE, cell, f"{number:g} is impossible; give {allowed}")
        return None
    return number
