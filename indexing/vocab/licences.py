"""Finding the licences that a text names in words, as terms of use do."""

import re
from collections.abc import Iterator
from functools import lru_cache

from indexing.names import name_key
from indexing.record import Licence
from indexing.vocab.terms import LICENCES
from indexing.vocab.vocabulary import table

_GAP = r"[\s\W_]{0,4}"
# In English, German, French, Spanish, Portuguese, Italian, Dutch and the Scandinavian languages.
_ELEMENTS = {
    element: "|".join(names).replace(" ", _GAP)
    for element, names in {
        "BY": (
            *("attribution", r"by\b", "namensnennung", "paternité", "atribución", "reconocimiento"),
            *("atribuição", "attribuzione", "naamsvermelding", "navngivelse", "erkännande"),
        ),
        "NC": (
            *("non commerciale?", r"nc\b", "(?:nicht|keine) kommerziell(?:e nutzung)?"),
            *("pas d utilisation commerciale", "n(?:o|ão) comercial", "niet commercieel"),
            "i[ck]ke kommer[cs]iell?",
        ),
        "SA": (
            *("share alike", r"sa\b", "weitergabe unter gleichen bedingungen", "gelijk delen"),
            *("partage dans les mêmes conditions", "comparti(?:r|lha) igual", "dela lika"),
            *("condividi allo stesso modo", "del på samme vilkår"),
        ),
        "ND": (
            *("no deriv(?:ative works|atives?|s)", r"nd\b", "keine bearbeitung(?:en)?"),
            *("pas de modification", "sin (?:obra )?derivadas?", "sem derivações"),
            *("non opere derivate", "geen afgeleide werken", r"ing(?:en|a) bearbe\w+"),
        ),
    }.items()
}
_PORTS = {"igo": "IGO", "australia": "AU", "germany": "DE", "unitedstates": "US"}
# "BY" in capitals after a bare "CC", since "cc by mail" names no licence.
_CREATIVE_COMMONS = re.compile(
    rf"(?:creative{_GAP}commons(?:\.org)?(?:{_GAP}(?:licen[cs]es?|cc\b))*|\bcc(?=[-_]by|(?-i: ?BY)"
    rf"| by[- ](?:\d|nc|sa|nd)))(?P<elements>(?:{_GAP}(?:{'|'.join(_ELEMENTS.values())}))++)"
    rf"(?:{_GAP}(?:international|unported|public|licen[cs]e|version|v))*"
    rf"(?:{_GAP}(?P<version>[1-4]\.0|2\.5)(?!\d)(?:{_GAP}(?P<port>igo|australia|germany|united "
    r"states)\b)?)?",
    re.I,
)
# Names that are also plain words or institutes, such as MIT, count only in full.
_OTHER_NAMES = {
    spelling: identifier
    for identifier, row in table("licences").items()
    if not identifier.startswith("CC-BY")
    for spelling in (row["label"], *row.get("aliases", ()), identifier)
    if spelling != "MIT"
}
_OTHERS = re.compile(
    r"\b(?:{})\b(?![.-]\d)".format(
        "|".join(
            _GAP.join(re.findall(r"[^\W_]+", re.sub("(?i)licen[cs]e", "license", name)))
            for name in sorted(_OTHER_NAMES, key=len, reverse=True)
        ).replace("license", "licen[cs]e")
    ),
    re.I,
)
_BY_KEY = {name_key(name).replace("licence", "license"): i for name, i in _OTHER_NAMES.items()}
_DENIAL = re.compile(r"\b(?:not|no longer|never|unlike|formerly|previously)\b[^.;,\n]*$", re.I)
_LONGEST_TEXT = 5_000


@lru_cache(maxsize=1_000)
def licences_named_in(text: str) -> tuple[Licence, ...]:
    """A Creative Commons licence with no version has no identifier, so it comes by name alone."""
    text = text[:_LONGEST_TEXT]
    found = dict.fromkeys(
        licence
        for start, licence in sorted(_mentions(text), key=lambda mention: mention[0])
        if not _DENIAL.search(text[max(start - 50, 0) : start])
    )
    return tuple([each for each in found if each.identifier] or found)


def by_identifier(identifier: str, url: str = "") -> Licence:
    address = url or f"https://spdx.org/licenses/{identifier}.html"
    return Licence(identifier, LICENCES.label(identifier), address)


def _mentions(text: str) -> Iterator[tuple[int, Licence]]:
    for match in _OTHERS.finditer(text):
        if identifier := _BY_KEY.get(name_key(match[0]).replace("licence", "license")):
            yield match.start(), by_identifier(identifier)
    for match in _CREATIVE_COMMONS.finditer(text):
        elements = [e for e, sign in _ELEMENTS.items() if re.search(sign, match["elements"], re.I)]
        if "BY" not in elements:
            continue
        if version := match["version"]:
            port = _PORTS.get(name_key(match["port"] or "")) if version == "3.0" else None
            steps = ["CC", *elements, version, *filter(None, [port])]
            yield match.start(), by_identifier("-".join(steps))
        else:
            yield match.start(), Licence(name=f"CC {'-'.join(elements)}")
