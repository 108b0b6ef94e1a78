"""The key that the records of a series share: one product from many stations, craft or dates.

It is what remains of the title without all that tells such records apart, and who published it.
"""

import hashlib
import re
from collections.abc import Iterator, Sequence

from indexing.catalog.context import Context
from indexing.record import Kind, Record
from indexing.search import cadences
from indexing.search.text import tokens

_IN_SERIES = (Kind.DATASET, Kind.FILE, Kind.INSTRUMENT)
_YEAR = r"(?:1[89]|20)\d\d"
_MONTH = (
    r"(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    r"|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)"
)
_DAY = rf"{_YEAR}-?[01]\d-?[0-3]\d(?:T[\d:.]+Z?)?"
# What follows a full date, once the product has been named, describes that one occasion.
_OCCASION = re.compile(rf"(?<=.{{20}})(?<![^\W_]){_DAY}(?![^\W_]).*")
_ADDRESS = re.compile(r"\b(?:at|over|from) [A-Z][^,]{1,30}, [A-Z][^.;(]*")
_VARYING = re.compile(
    rf"""(?<![^\W_])(?:
    {_DAY} | (?:\d\d?\ )?{_MONTH}\.?(?:\ \d\d?)?,?\ {_YEAR}
    | {_YEAR}(?:[-/]\d\d?)?(?!\ ?(?:k?m|nm|Å|angstrom|hpa|[km]?hz|[km]?ev)\b)
    | (?:v|(?:version|release)\ \#?)\d[\d.]*
    | [\d.]+\ ?[kmg]b | \#\d+
    | (?:net)?cdf[-\ ]?[34]? | hdf[-\ ]?[45]? | ascii | csv | fits | grib[12]? | bufr | (?:geo)?tiff
    | (?:geo)?json | shapefile | km[lz] | png | gif | jpe?g | pdf | [\w-]+\ format
    )(?![^\W_])""",
    re.I | re.X,
)
_STATION_CODES = re.compile(r"\([A-Z]{2}[A-Z\d]{1,2}(?:/[A-Z]{3,4})*\)")
_ACRONYM = re.compile(r"\b[A-Z]{3,}\b")
_ASIDE = re.compile(r"\(.*\)")
_IDLE = frozenset(tokens("a an and as at data dataset files for from in of set station the"))
# Stations are named after what they measure, so these belong to the product wherever they stand.
_MEASURED = frozenset(
    tokens("magnetic geomagnetic magnetometer ground solar radio radar field weather sky")
)
# A short title such as "Magnetic field" is the same product only within one mission and cadence.
_DISTINCTIVE = 6


def series_key(context: Context) -> str:
    """Empty for a record that cannot be part of a series."""
    record = context.record
    if record.kind not in _IN_SERIES:
        return ""
    labels = [_ASIDE.sub("", platform.craft.label) for platform in context.platforms]
    names = [name for platform in context.platforms for name in platform.craft.names]
    title = _VARYING.sub(" ", _ADDRESS.sub(" ", _OCCASION.sub("", record.title)))
    if on_ground := any(platform.footprints for platform in context.platforms):
        title = _STATION_CODES.sub(" ", title)
        # Only some of a network's stations bear its acronym.
        names = [_ACRONYM.sub("", name) if " " in name else name for name in names]
        # A title may begin with a name for the station that only the identifier has.
        names += [step for step in record.id.split("/") if title.startswith(step.replace(".", " "))]
    words = _without(tokens(cadences.PATTERN.sub(" ", title)), labels, names)
    product = [word for word in words if word not in _IDLE]
    if not product:
        return ""
    if not on_ground and len(product) < _DISTINCTIVE:
        product += sorted({word for label in labels for word in tokens(label)[:1]})
        product += cadences.tokens_in(title)
    whole = " ".join([record.kind, _publisher(record), *product])
    return hashlib.blake2b(whole.encode(), digest_size=8).hexdigest()


def _without(words: Sequence[str], labels: Sequence[str], names: Sequence[str]) -> Iterator[str]:
    """A craft's number goes only where it first stands: MMS 2 also has data of level 2."""
    unseen = set(tokens(" ".join(labels)))
    named = (unseen | set(tokens(" ".join(names)))) - _MEASURED
    before, in_name = "", False
    for word in words:
        if word.isdecimal() or len(word) == 1:
            in_name = (in_name and word in named) or (word in unseen and before != "level")
        else:
            in_name = word in named
        if in_name:
            unseen.discard(word)
        else:
            yield word
        before = word


def _publisher(record: Record) -> str:
    """The authority in the identifier, where there is one."""
    authority = record.id.partition("://")[2].partition("/")[0]
    return authority or next(iter(record.providers), record.standard)
