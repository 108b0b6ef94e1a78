"""A term is a word, number or formula as written: MagneticField, 2.5, He++. Here it is cut up.

What follows a number's point and an ion's charge are tokens of their own kind, `.5` and `+2`. So 5
does not find 2.5, nor O+ O'Higgins, while He finds He++ and MCD43A4 finds MCD43A4.006.
"""

import re

from indexing.search.text.letters import MARKS, UNSPACED, folded

_LETTER = rf"[^\W_{UNSPACED}]"
TERM = re.compile(
    rf"(?=\w)[{UNSPACED}][{MARKS}]*"
    rf"|{_LETTER}(?:{_LETTER}|[{MARKS}]|(?<=\d)[.,](?=\d))*"
    rf"(?:(?:[+⁺](?:[+⁺]*+|\d\d?)|[−⁻])(?!{_LETTER}))?"
)
# A hyphen is a charge only where it ends the formula of a common negative ion, and no second
# compound follows as in "H- and K-band".
_ANIONS = "H O O2 O3 OH F Cl Br CN NO2 NO3 CO3 HCO3 HSO4".split()
_NEGATIVE = re.compile(
    "-(?:{})".format("|".join(rf"(?<=(?<![\w-]){anion}-)" for anion in _ANIONS))
    + r"(?![^\s,.;:/)\"])(?!(?:,|,? and|,? or| to) \w+-\w)"
)

_LONGEST = 60
_PART = re.compile(r"[.+]?\d+|[A-Z]+(?![a-z])|[A-Z]?[a-z]+|[^\d.+A-Za-z]+")
_LOWER_CASE_PART = re.compile(r"[.+]?\d+|[^\d.+]+")
_ACRONYM_PLURAL = re.compile(r"(?<=[A-Z]{2})s$")
_LEVEL = re.compile(r"^[lL](?=\d(?!\d))")
_SPECTRAL_LINE = re.compile(r"([hkl]|ly|lyman|br|pa)(alpha|beta|gamma|delta)", re.I)
_THOUSANDS = re.compile(r"[1-9]\d?(?:,\d{3}|(?:,000){2,})(?![\d,])[^,]*")
_DECIMAL_COMMA = re.compile(r"\d+,\d\d?(?![\d,.])[^,]*")
_NO_FRACTION = re.compile(r"\.0(?![\d.])")
_FRACTION = re.compile(r"\.(\d+)")
_QUANTITY = re.compile(r"\d+\.\d+\D*")
_ION = re.compile(
    r"(?!.*\d[de]\+\d)"  # 1e+5 is a number
    r"(?:(?P<atom>\d{0,2}(?!(?:h[23]|[no]2)\+$)[a-z]{1,2})(?P<count>\d\d?)\+"  # O2+ is a molecule
    r"|(?P<formula>\d{0,2}(?:[a-z]{1,2}\d?){1,2})(?P<signs>\++)(?P<number>\d*))",
    re.I,
)
_MOLECULE = re.compile(r"[A-Z]{2}2\+")  # CO2+, where Co2+ is cobalt


def with_minus_signs(text: str) -> str:
    return _NEGATIVE.sub("−", text)


def terms(text: str) -> list[str]:
    """Folded, with each number and charge in one spelling."""
    if text.isascii() and text.isalnum():
        return [text[:_LONGEST]]
    return [t[:_LONGEST] for term in TERM.findall(folded(text)) for t in _regular(term).split()]


def parts(term: str) -> list[str]:
    """MagneticField is magnetic and field; L2 is level and 2."""
    if line := _SPECTRAL_LINE.fullmatch(term):
        return [part.lower() for part in line.groups()]
    if term.isascii() and term.isalpha() and (term.isupper() or term[1:].islower()):
        return [term.lower()]
    term = _ACRONYM_PLURAL.sub("", _LEVEL.sub("level", term))
    return [part.casefold() for part in _PART.findall(term)]


def lower_case_parts(term: str) -> list[str]:
    """The parts that it has when its capitals are ignored: InSight is insight."""
    if _SPECTRAL_LINE.fullmatch(term):
        return parts(term)
    return _LOWER_CASE_PART.findall(_LEVEL.sub("level", term).casefold())


def listed_numbers(text: str) -> list[str]:
    """Where a point or comma may only part two numbers, as in ATL03.005 or 94,131: those."""
    found = []
    for term in TERM.findall(text):
        if "," in term:
            found += re.findall(r"\d+", term[:_LONGEST])
        elif not _QUANTITY.fullmatch(term):
            found += _FRACTION.findall(term[:_LONGEST])
    return found


def _regular(term: str) -> str:
    if term.endswith("−") and term[:-1] not in _ANIONS:
        return _regular(term[:-1])
    if "+" in term:
        if not (ion := _ION.fullmatch(term)):
            return _regular(term.replace("+", " "))
        if _MOLECULE.fullmatch(term):
            return f"{term}1"
        charge = ion["count"] or ion["number"] or len(ion["signs"])
        return f"{ion['atom'] or ion['formula']}+{charge}"
    if "," in term:
        comma = "" if _THOUSANDS.fullmatch(term) else "." if _DECIMAL_COMMA.fullmatch(term) else " "
        term = term.replace(",", comma)
    return _NO_FRACTION.sub("", term)
