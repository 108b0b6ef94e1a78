"""Text as LaTeX that pdfLaTeX sets without any package."""

import re
import unicodedata

from pylatexenc.latexencode import get_builtin_uni2latex_dict

from indexing.formats.text import one_line

# BibTeX counts braces even after a backslash, so those in text become commands.
_COMMANDS = (
    {character: f"\\{character}" for character in "&%$#_"}
    | {"{": r"\textbraceleft{}", "}": r"\textbraceright{}", "\\": r"\textbackslash{}"}
    | {"~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "|": r"\textbar{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "−": "$-$", "′": "$'$", "″": "$''$"}
    | {"≲": r"$\stackrel{<}{\sim}$", "≳": r"$\stackrel{>}{\sim}$", "☉": r"$\odot$", "\u2011": "-"}
    | {"«": "``", "»": "''"}
)
# Accents that fit no letter, and marks of no width.
_DROPPED = re.compile(r"[\u0300-\u036f\u200b\u2060\ufeff]")
# LaTeX reads these as they are.
_BUILT_IN = re.compile(r"[\u00a1-\u00ff\u2013\u2014\u2018\u2019\u201c\u201d\u2026]")
_SCRIPTS = {"<super>": "textsuperscript", "<sub>": "textsubscript"}
_KNOWN: dict[int, str] = get_builtin_uni2latex_dict()
_GREEK_WORD = re.compile(r"([\u0370-\u03ff]{4,})")
_MATHEMATICS = re.compile(r"(\$[^$]+\$)")
# A record must not make its reader's LaTeX run commands such as \input.
_SAFE_COMMANDS = frozenset(
    """alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi
    pi rho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon
    Phi Psi Omega sim simeq approx equiv propto le leq ge geq ll gg ne neq pm mp times cdot circ
    odot oplus star ast prime infty perp parallel nabla partial ell hbar to rightarrow leftarrow
    langle rangle sqrt frac bar hat tilde dot vec overline sum int log ln exp sin cos tan min max
    deg rm it bf mathrm mathit mathbf mathcal textrm""".split()
)


def escape(text: str) -> str:
    """Letters stay as they are, but for Greek ones that stand for something."""
    pieces = _GREEK_WORD.split(_DROPPED.sub("", unicodedata.normalize("NFC", one_line(text))))
    return "".join(p if i % 2 else "".join(map(_character, p)) for i, p in enumerate(pieces))


def with_mathematics(text: str) -> str | None:
    """Text in which `$…$` is TeX already. None unless all of that is plain, safe mathematics."""
    pieces = _MATHEMATICS.split(one_line(text))
    if len(pieces) == 1 or not all(map(_is_safe, pieces[1::2])) or "\\" in "".join(pieces[::2]):
        return None
    return "".join(p if i % 2 else "".join(map(_character, p)) for i, p in enumerate(pieces))


def initial(letter: str) -> str:
    """BibTeX shortens a given name to its first byte, unless that opens a command in braces."""
    command = _KNOWN.get(ord(letter), f"\\relax {letter}")
    return letter if letter.isascii() else f"{{{command}}}"


def _character(character: str) -> str:
    if character.isascii() or character in _COMMANDS:
        return _COMMANDS.get(character, character)
    form = unicodedata.decomposition(character).partition(" ")[0]
    if command := _SCRIPTS.get(form):
        return f"\\{command}{{{escape(unicodedata.normalize('NFKC', character))}}}"
    if _BUILT_IN.match(character):
        return character
    name = unicodedata.name(character, "")
    is_symbol = name.startswith("GREEK") or not character.isalpha()
    return f"{{{_KNOWN[ord(character)]}}}" if is_symbol and ord(character) in _KNOWN else character


def _is_safe(mathematics: str) -> bool:
    depth = 0
    for character in mathematics:
        if (depth := depth + (character == "{") - (character == "}")) < 0:
            return False
    has_trap = re.search(r"\^\^|[%#&]|\\[^A-Za-z,;! ]", mathematics) or not mathematics.isascii()
    commands = set(re.findall(r"\\([A-Za-z]+)", mathematics))
    return depth == 0 and not has_trap and commands <= _SAFE_COMMANDS
