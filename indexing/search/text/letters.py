"""Letters of every script: which make up a word, and how they are folded."""

import re
import unicodedata

from indexing.names import unaccent

# These are for use inside a character class. Python's \w leaves out marks, such as Indic vowels.
MARKS = "".join(c for c in map(chr, range(0x300, 0x3100)) if unicodedata.category(c)[0] == "M")
# Thai, Lao, Burmese, Khmer, Japanese and Chinese put no space between words, and Korean none before
# an ending. Each character is a token, and a word is found as a phrase of them.
UNSPACED = (
    r"\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u30ff\u3400-\u9fff\uac00-\ud7af"
    r"\uf900-\ufaff\uff66-\uff9f\U00020000-\U000323af"
)
WORD = re.compile(rf"[^\W_](?:[^\W_]|[{MARKS}])*")

# In Indic and unspaced scripts a mark makes another letter, so it stays.
_ACCENTED = re.compile(rf"[^\0-\x7f\u0900-\u0dff{UNSPACED}]+")
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200c\u200d\u2060"))
_MICRO = re.compile(r"μ(?=(?:m|g|s|l|L|M|T|V|A|W|S|Pa|Hz|Jy|Sv|mol|atm|rad|bar)(?![A-Za-z]))")
_GREEK_SYMBOL = re.compile(r"(?<![Α-ω])[Α-ΡΣ-Ωα-ρσ-ω](?![Α-ω])")
_DIGRAPHS = {"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "aa"}
_WITH_DIGRAPH = re.compile(r"[äöüøå](?=[^\W\d_])|(?<=[^\W\d_])[äöüøå]", re.I)


def folded(text: str) -> str:
    """Tromsø is Tromso, δ18O is delta 18O, and µm is um. Case is kept."""
    if text.isascii():
        return text
    text = unicodedata.normalize("NFKC", text.translate(_INVISIBLE))
    text = _ACCENTED.sub(lambda run: unaccent(run[0]), text)
    return _GREEK_SYMBOL.sub(_greek_name, _MICRO.sub("u", text))


def with_digraphs(text: str) -> str:
    """As it is written where those letters are lacking: Gewaesser, Tromsoe, Aalesund."""
    if text.isascii():
        return text
    text = unicodedata.normalize("NFC", text)
    return _WITH_DIGRAPH.sub(lambda letter: _digraph(letter[0], text), text)


def _digraph(letter: str, word: str) -> str:
    digraph = _DIGRAPHS[letter.lower()]
    return digraph.upper() if word.isupper() else digraph.title() if letter.isupper() else digraph


def _greek_name(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0]).rpartition(" ")[2].lower()
    return f" {name.replace('lamda', 'lambda')} "
