"""TeX in a record's text as Unicode. Prices, shell variables and Windows paths are left alone."""

import logging
import re
from functools import cache, lru_cache
from typing import Any

from indexing.formats.markup.scripts import subscript, superscript

_GROUP = r"\{(?:[^{}]|\{[^{}]{0,200}+\}){0,200}+\}"
_TEX = re.compile(
    r"(?P<address>\b(?:https?|ftp)://\S++)"
    r"|\$\$(?P<display>[^$]{1,500}+)\$\$"
    r"|(?<!\\)\$(?P<inline>[^$]{1,300}+)\$"
    r"|\\\((?P<round>.{1,300}?)\\\)"
    rf"|(?P<text>\\(?:emph|text(?:it|bf|rm|tt|sc|su[a-z]+script)|ion{_GROUP}){_GROUP}"
    r"|\{\\(?:it|bf|em|rm|sc|tt) [^{}]{1,200}+\}"
    r"""|\{\\(?:["'`^~=]\\?[a-zA-Z]|[cvuHk] [a-zA-Z]|ss|aa|AA|ae|AE|[oOlL])\}"""
    r"""|\\["'`^~=cvuHk]\{\\?[a-zA-Z]\}"""
    r"""|(?<=[a-zA-Z])\\"[aou]|(?<=[a-zA-Z]{2})\\(?:'[aeiou]|~n)"""
    r"|(?<=[\d ])\\[%&](?![\w\\]))"
)
_MACRO = re.compile(r"\\([a-zA-Z]+)")
_SCRIPT = re.compile(rf"(?<!\\)([_^])\s*({_GROUP}|\\[a-zA-Z]+(?:{_GROUP})?|[^\s{{}}\\])")
_ION = re.compile(r"\\ion\{(\w+)\}\{(\w+)\}")
_WORD = re.compile(r"[A-Za-z]{4}|[A-Za-z]{2,} [A-Za-z]{2}")
_MOST_PIECES = 2_000  # of one text, since each formula takes about a millisecond
_STAGES = dict(enumerate("I II III IV V VI VII VIII IX X".split(), start=1))
# What astronomy's journals define, and what the library lacks.
_MACROS = dict(
    pair.split(":")
    for pair in """sun:⊙ Msun:M⊙ msun:M⊙ Lsun:L⊙ Rsun:R⊙ earth:⊕ arcsec:″ arcmin:′ degr:° deg:°
    micron:μm prime:′ la:≲ ga:≳ lt:< gt:> le:≤ ge:≥ rm: it: bf: em: sc: tt: cal: left: right:
    mbox:""".split()
)


def without_tex(text: str) -> str:
    if "$" not in text and "\\" not in text:
        return text
    pieces: list[str] = []
    copied = position = 0
    while len(pieces) < _MOST_PIECES and (match := _TEX.search(text, position)):
        position, kind = match.end(), match.lastgroup or ""
        if kind == "inline" and not _is_formula(match[kind], text[position : position + 1]):
            position = match.start() + 1  # its second $ may open a formula
        elif kind != "address":
            pieces += (text[copied : match.start()], _unicode(match[kind]) or match[0])
            copied = position
    return "".join(pieces) + text[copied:]


def _is_formula(content: str, after: str) -> bool:
    if "\n\n" in content or content.rstrip().endswith(("_", "/", "\\", "(")):
        return False
    is_tight = content == content.strip()
    if _MACRO.search(content):
        return is_tight or not (content[0].isdigit() or _WORD.search(_MACRO.sub("", content)))
    if not is_tight or content[0] in "{(" or _WORD.search(re.sub(_GROUP, "", content)):
        return False
    if "^" in content or "_" in content:
        return not content.endswith((".", "-")) or content[-2:] == "^-"
    if content in ("<", ">", "="):
        return True
    is_an_amount = content[0].isdigit() and not re.search("[<>=]", content)
    return content[-1].isalnum() and not is_an_amount and not after.isalnum()


@lru_cache(maxsize=1_000)
def _unicode(source: str) -> str:
    """Empty if it cannot be read."""
    source = _ION.sub(lambda ion: f"{ion[1]} {_stage(ion[2])}", source)
    source = source.replace("\\textsubscript", "_").replace("\\textsuperscript", "^")
    source = _MACRO.sub(_known, _SCRIPT.sub(_script, re.sub(r"(?<!\\)([%&#])", r"\\\1", source)))
    try:
        text = " ".join(_converter().latex_to_text(source).split())
    except Exception:  # the library lets any error through where an argument is missing
        return ""
    return "" if "%s" in text else text  # or leaves a gap in its template


def _stage(text: str) -> str:
    return _STAGES.get(int(text), text) if text.isdecimal() and len(text) < 3 else text.upper()


def _script(match: re.Match[str]) -> str:
    return "{" + (subscript if match[1] == "_" else superscript)(_unicode(match[2])) + "}"


def _known(macro: re.Match[str]) -> str:
    """The library would drop a macro that it does not know. Its name says more than nothing."""
    if macro[1] in _MACROS:
        return f"{{{_MACROS[macro[1]]}}}"
    is_known = _converter().latex_context.get_macro_spec(macro[1]) is not None
    return macro[0] if is_known and macro[1] not in ("input", "include", "today") else macro[1]


@cache
def _converter() -> Any:
    from pylatexenc.latex2text import LatexNodes2Text  # slow to import, and seldom needed

    logging.getLogger("pylatexenc").setLevel(logging.ERROR)
    return LatexNodes2Text(strict_latex_spaces={"between-latex-constructs": True})
