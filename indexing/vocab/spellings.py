"""Vocabularies whose values need more than a list of aliases to be matched or labelled."""

import re
from collections.abc import Iterable

from indexing.names import name_key
from indexing.vocab.vocabulary import Term, Vocabulary, humanise

_ADDRESS_START = re.compile(r"^(?:https?://)?(?:www\.)?", re.I)
_ADDRESS_END = re.compile(r"(?:/(?:legalcode|deed)[\w.-]*|\.(?:html?|txt|json|php))?/?$", re.I)
_LICENCE_LIST = re.compile(r"^(?:spdx|opensource)\.org/licen[cs]es?/", re.I)
_LICENCE_WORD = re.compile(r"\s+(?:public\s+)?licen[cs]e$", re.I)
_REMARK = re.compile(r"\s*[(;].*", re.S)
_VERSION = re.compile(r"[\s_-]*(?:v|version\s*)?\d.*", re.I | re.S)
_SEPARATOR = re.compile(r",|[\s_](?:and|or)[\s_]|\s/\s")
_BRACKETED = re.compile(r"\(([^()]+)\)")
# Names of formats that mean nothing else, unlike Word, SAFE or NCAR.
_TELLING = re.compile(
    r"(?<![^\W_])(?<!non-)(?:netcdf|grib|bufr|hdf(?:-eos|-?[45])?|geotiff|shapefile|zarr|ascii|csv"
    r"|icartt|nasa ames|(?-i:CDF|FITS|TAR))(?![a-z])",
    re.I,
)
# Longer text is prose, not the name of a value.
LONGEST_SPELLING = 200


class Regions(Vocabulary):
    def label(self, value: str) -> str:
        """The last step of the path. Targets that SPASE does not list are readable as they are."""
        step = value.rpartition(".")[2]
        term = self._terms.get(value)
        return step if term is None else term.label or humanise(step)


class Licences(Vocabulary):
    def __init__(self, name: str, terms: Iterable[Term | str]) -> None:
        super().__init__(name, terms)
        self._spellings |= {name_key(self.label(value)): value for value in self}

    def match(self, text: str) -> str | None:
        """Also by full name, or by any form of the licence's address."""
        if len(text) > LONGEST_SPELLING:
            return None
        address = _ADDRESS_END.sub("", _ADDRESS_START.sub("", text.strip()))
        name = _LICENCE_WORD.sub("", _REMARK.sub("", text.strip()))
        return super().match(_LICENCE_LIST.sub("", address)) or super().match(name)


class Formats(Vocabulary):
    def match(self, text: str) -> str | None:
        """Also with a remark or a version after the name, or within a longer description."""
        if len(text) > LONGEST_SPELLING:
            return None
        return self._named(text) or self._described(text)

    def is_described(self, text: str) -> bool:
        """Whether the text only mentions a known format, and does not begin with its name."""
        heads = (text, text.partition(":")[0], _SEPARATOR.split(text[:LONGEST_SPELLING])[0])
        return bool(self.match(text)) and not any(map(self._named, heads))

    def _named(self, text: str) -> str | None:
        name = _REMARK.sub("", text)
        return self.spelt(text) or self.spelt(name) or self.spelt(_VERSION.sub("", name))

    def _described(self, text: str) -> str | None:
        """By the code before a colon, the name after it, a telling word, or a remark."""
        code, _, rest = text.partition(":")
        words = _TELLING.findall(_REMARK.sub("", text))
        texts = (code, rest, *words, *_BRACKETED.findall(text))
        return next(filter(None, map(self._named, texts)), None)

    def spelt(self, text: str) -> str | None:
        """The format of which the whole text is a name."""
        return super().match(text)

    def fold_list(self, text: str) -> list[str]:
        """The known formats in a text such as "HDF and NetCDF", or else the text itself."""
        if text in self or len(text) > LONGEST_SPELLING:
            return [text]
        parts = _SEPARATOR.split(_REMARK.sub("", text))
        known = [value for part in parts if (value := self.match(part))] if parts[1:] else []
        return known or [self.fold(text)]
