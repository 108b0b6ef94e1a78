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
        """Also with a remark or a version after the name: "netCDF-4 (classic)"."""
        if len(text) > LONGEST_SPELLING:
            return None
        name = _REMARK.sub("", text)
        return super().match(text) or super().match(name) or super().match(_VERSION.sub("", name))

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
