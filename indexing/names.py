"""Comparing names and identifiers."""

import re
import unicodedata
from functools import lru_cache
from urllib.parse import quote, unquote

MAX_IDENTIFIER_BYTES = 1_000

# Letters that Unicode does not take apart into a base and an accent.
_LETTERS = str.maketrans(
    {"ø": "o", "æ": "ae", "œ": "oe", "ð": "d", "þ": "th", "đ": "d", "ł": "l", "ı": "i", "ŋ": "n"}
    | {"Ø": "O", "Æ": "AE", "Œ": "OE", "Ð": "D", "Þ": "TH", "Đ": "D", "Ł": "L", "ß": "ss"}
)
_NOT_ALPHANUMERIC = re.compile(r"[\W_]+")
_DOI = re.compile(
    r"(?:doi\s*:?\s*)?(?:(?:https?://)?(?:dx\.|www\.)?doi\.org/)?(?:doi:)?(10\.\d{4,9}/\S+)", re.I
)


def unaccent(text: str) -> str:
    """Tromsø becomes Tromso, Alfvén becomes Alfven."""
    if text.isascii():
        return text
    decomposed = unicodedata.normalize("NFKD", text)
    return "".join(c for c in decomposed if not unicodedata.combining(c)).translate(_LETTERS)


@lru_cache(maxsize=50_000)
def name_key(name: str) -> str:
    """What is left of a name when case, accents, spacing and punctuation are ignored."""
    return _NOT_ALPHANUMERIC.sub("", unaccent(name).casefold())


@lru_cache(maxsize=50_000)
def slug(name: str) -> str:
    return _NOT_ALPHANUMERIC.sub("-", unaccent(name).casefold()).strip("-")


def ascii_slug(name: str) -> str:
    """Without the letters of other scripts."""
    return slug(name).encode("ascii", "ignore").decode()


def identity(identifier: str) -> str:
    """Equal for two identifiers of one record. Only IVOA's compare without case."""
    return identifier.lower() if identifier[:6].lower() == "ivo://" else identifier


def loose_key(identifier: str) -> str:
    """The form in which a reference finds its target when the exact spelling does not."""
    return identifier.strip().casefold()[:500]


def bare_doi(text: str) -> str:
    """The DOI in `10.1234/x`, `doi:10.1234/x` or its address; empty if the text is not one."""
    text = text.strip()
    match = _DOI.fullmatch(unquote(text) if "doi.org/" in text else text)
    return match[1] if match else ""


def doi_address(doi: str) -> str:
    return f"https://doi.org/{quote(doi, safe='/:;()')}" if doi else ""


@lru_cache(maxsize=4_096)
def version_key(version: str) -> tuple[int, ...]:
    """Orders 1.10 after 1.9."""
    return tuple(int(number) for number in re.findall(r"\d{1,18}", version))
