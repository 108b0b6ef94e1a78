"""The fields and columns that standards share, and how typed values are tidied."""

import re
from collections.abc import Iterable
from functools import partial
from xml.sax.saxutils import escape

from indexing.formats.editing.editor import Column, Field
from indexing.formats.report import Cell, Report
from indexing.names import bare_doi, doi_address
from indexing.times import HOUR, iso_time, parse_period
from indexing.vocab.terms import LICENCES
from indexing.vocab.vocabulary import Vocabulary

VALUE = "value"  # the name of a field's only column
_AN_ORCID = "0000-0000-0000-000X"


def single(
    name: str, column: Column, *, many: bool = False, required: bool = False, help: str = ""
) -> Field:
    return Field(name, column.label, (column,), many, required, help)


def labelled(vocabulary: Vocabulary, values: Iterable[str] | None = None) -> dict[str, str]:
    return {value: vocabulary.label(value) for value in values or vocabulary}


def quoted(text: str) -> str:
    """For XML text or an attribute in either kind of quotation marks."""
    return escape(text, {'"': "&quot;", "'": "&apos;"})


def licence_address(identifier: str) -> str:
    return f"https://spdx.org/licenses/{identifier}.html"


def start_time(text: str) -> str:
    return iso_time(parse_period(text).first)


def end_time(text: str) -> str:
    """A year, month or day runs through its last second."""
    first, last = parse_period(text)
    return iso_time(first if (last - first).total_seconds() < HOUR else last)


def year_or_day(text: str) -> str:
    return parse_period(text).iso_date


def doi(text: str) -> str:
    if not (bare := bare_doi(text)):
        raise ValueError("this is not a DOI; write it like 10.5072/abc")
    return doi_address(bare)


def matching(pattern: str, example: str, text: str) -> str:
    if not re.fullmatch(pattern, text):
        raise ValueError(f"write it like {example}")
    return text


def patterned(name: str, label: str, pattern: str, example: str) -> Column:
    return Column(name, label, True, example, tidy=partial(matching, pattern, example))


def _orcid(text: str) -> str:
    """ORCID shows an iD as an address, so that is what people paste."""
    bare = text.rstrip("/").rpartition("orcid.org/")[2].upper()
    return matching(r"(\d{4}-){3}\d{3}[\dX]", _AN_ORCID, bare)


def _degrees(lowest: int, highest: int, text: str) -> str:
    number = Report().number(Cell("", text))
    if number is None or not lowest <= number <= highest:
        raise ValueError(f"give a number of degrees from {lowest} to {highest}")
    return f"{number:.12g}"


def longitude(name: str) -> Column:
    return Column(name, name.capitalize(), True, tidy=partial(_degrees, -180, 360))


def latitude(name: str) -> Column:
    return Column(name, name.capitalize(), True, tidy=partial(_degrees, -90, 90))


START = Column("start", "From", True, "2003-10-28", tidy=start_time)
END = Column("end", "Until", example="ongoing", tidy=end_time)
ADDRESS = patterned("url", "Address", r"[A-Za-z][A-Za-z\d+.-]*://\S+", "https://example.org/data/")
EMAIL = patterned("email", "Email", r"[^@\s]+@[^@\s]+", "help@example.org")
NAME = Column("name", "Name", True)

TITLE = single("title", Column(VALUE, "Title"), required=True)
DESCRIPTION = single("description", Column(VALUE, "Description", prose=True), required=True)
KEYWORDS = single("keywords", Column(VALUE, "Keywords"), many=True, help="One on each line.")
DOI = single("doi", Column(VALUE, "DOI", example="10.5072/abc", tidy=doi))
ORCID = single("orcid", Column(VALUE, "ORCID iD", True, _AN_ORCID, tidy=_orcid))
LICENCE = single("licence", Column(VALUE, "Licence", choices=labelled(LICENCES)))
TIME = Field(
    "time",
    "Time",
    (START, END),
    many=True,
    help="A year, a date or a time in UTC. Leave “Until” empty while the data still grow.",
)
BOX = Field(
    "box",
    "Box on Earth",
    (longitude("west"), latitude("south"), longitude("east"), latitude("north")),
    help="In degrees. A box across 180° has its west above its east.",
)
CITATION = Field(
    "citation",
    "Citation",
    (
        Column("creators", "Creators", example="Family, Given; Family, Given"),
        Column("publisher", "Publisher"),
        Column("published", "Year or date", example="2024", tidy=year_or_day),
    ),
    help="Put a semicolon between creators.",
)
CREATORS = single("creators", Column(VALUE, "Creators"), many=True, help="One on each line.")
ACCESS = Field("access", "Access links", (ADDRESS,), many=True)
