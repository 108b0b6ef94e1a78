"""English words: the stem that is indexed, and the related forms that a search also tries.

A stem only loses its plural and its British spelling. Cutting deeper would make one token of polar
and polarization, or of universe and university, and no search could part them again.
"""

import re

_IRREGULAR = dict(
    pair.split(":")
    for pair in """
    spectra:spectrum maxima:maximum minima:minimum strata:stratum continua:continuum
    bacteria:bacterium phenomena:phenomenon criteria:criterion taxa:taxon genera:genus
    indices:index vertices:vertex vortices:vortex matrices:matrix ephemerides:ephemeris
    nuclei:nucleus radii:radius fungi:fungus tori:torus axes:axis analyses:analysis
    reanalyses:reanalysis hypotheses:hypothesis syntheses:synthesis theses:thesis
    gases:gas biases:bias aliases:alias atlases:atlas lenses:lens viruses:virus censuses:census
    shelves:shelf leaves:leaf halves:half wolves:wolf calves:calf
    feet:foot teeth:tooth geese:goose mice:mouse children:child women:woman
    """.split()
)
_NO_PLURALS = frozenset({"mars", "news", "lens", "bias", "gas"})
# Where the singular cannot be told (cities but movies, beaches but avalanches), both lose the end.
_PLURAL = re.compile(
    r"(?<=..)(?P<y>ies?)$|(?<=ch)es?$|(?:(?<=ss|sh)|(?<=x)|(?<=....o))es$|(?<=...a)e$|(?<![isu])s$"
)
# British to American. Both sides of a search go through them, so a false hit does no harm.
_SPELLINGS = [
    (re.compile(british), american)
    for british, american in (
        (r"(?<=[a-z]{2}[iy])s(e[drs]?|ers|ing|ations?|ability|able)$", r"z\1"),
        (r"(col|vap|behavi|neighb|harb|fav|flav|hon|lab|^od|rig|vig|arm|endeav)our", r"\1or"),
        (r"(met|cent|lit|fib|calib|spect|theat)re(s?)$", r"\1er\2"),
        (r"centr(ed|ing)$", r"center\1"),
        (r"ogu(e(?=s?$)|(?=ed$|ing$))", "og"),
        (r"(?<=[a-z]{3}e)ll(ed|ing|ers?)$", r"l\1"),
        (r"(lic|def|off)ence", r"\1ense"),
        (r"^(pal|arch|h)ae(?=[om])", r"\1e"),
        (r"sulph", "sulf"),
        (r"aluminium", "aluminum"),
        (r"^grey", "gray"),
        (r"^disc(s?)$", r"disk\1"),
        (r"gramme(s?)$", r"gram\1"),
        (r"artefact", "artifact"),
        (r"^caesium", "cesium"),
    )
]
_MAYBE_BRITISH = re.compile("|".join(british.pattern for british, _ in _SPELLINGS))

# Endings that change a word's grammar and leave its subject alone, after so many letters at least.
_FAMILIES = (
    (3, ("ize", "ized", "izing", "ization")),
    (4, ("ate", "ated", "ating", "ation")),
    (3, ("ute", "uted", "uting", "ution", "utant")),
    (5, ("ence", "ent")),
    (5, ("ance", "ant")),
    (3, ("sphere", "spheric")),
    (4, ("meter", "metry", "metric")),
    (3, ("graphy", "graphic", "graphical")),
    (3, ("logy", "logic", "logical")),
    (3, ("nomy", "nomic", "nomical")),
    (3, ("scopy", "scopic")),
    (3, ("physic", "physical")),
)
_PARTICIPLE = re.compile(r"(.*[aeiouy].*)(?:ing|(?<!e)ed)")
_SHORT_SYLLABLE = re.compile(r"[^aeiou]*[aeiou][^aeiouwxy]")  # map gives mapping, and time timing


def stem(word: str) -> str:
    if len(word) < 4 or not (word.isalpha() and word.isascii()):
        return word
    word = _IRREGULAR.get(word, word)
    if _MAYBE_BRITISH.search(word):
        for british, american in _SPELLINGS:
            word = british.sub(american, word)
    if word in _NO_PLURALS or word[-1] not in "es":
        return word
    return _PLURAL.sub(lambda ending: "y" if ending["y"] else "", word)


def related_forms(token: str) -> tuple[str, ...]:
    """Melting for melt, ionospheric for ionosphere. Some are no words, and so match nothing."""
    if len(token) < 3 or not (token.isalpha() and token.isascii()) or token in _NO_PLURALS:
        return ()
    forms = [
        token.removesuffix(ending) + other
        for shortest, endings in _FAMILIES
        for ending in endings
        if token.endswith(ending) and len(token) - len(ending) >= shortest
        for other in endings
    ]
    return tuple(sorted({stem(form) for form in forms or _verb_forms(token)} - {token}))


def _verb_forms(token: str) -> list[str]:
    participle = _PARTICIPLE.fullmatch(token)
    if not participle:
        doubled = token + token[-1] if _SHORT_SYLLABLE.fullmatch(token) else token
        root, verbs = doubled.removesuffix("e"), []
    elif _SHORT_SYLLABLE.fullmatch(root := participle[1]) or len(root) < 3:
        verbs = [f"{root}e"] if len(root) > 2 else []
    elif root[-1] == root[-2] and root[-1] not in "flsz" and len(root) > 3:
        verbs = [root[:-1]]
    else:
        verbs = [root, f"{root}e"]
    return [*verbs, f"{root}ed", f"{root}ing"] if len(root) > 2 else []
