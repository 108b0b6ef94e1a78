"""Telling the code page of text that is not UTF-8, declares nothing, and is not Western."""

import re

_WORDS = re.compile(rb"[\x80-\xff][\x80-\xff\x40-\x7e ]*")
_HIGH = re.compile(rb"[\x80-\xff]+")
# In Western text an accented letter mostly stands alone. Here a second byte may be ASCII.
_RUNS = re.compile(rb"[\x80-\xff]{3,}|(?:[\x81-\xfe][\x40-\x7e\x80-\xfe]){4,}")
_SAMPLE = 1_000_000
_FEWEST_BYTES = 8
_SURE = 0.5  # of the library's measure of how well the letters fit a language

# A title is too short for the library's statistics, and reads without error in many code pages.
# So a reading must also have this share of the characters that its script mostly uses.
_CYRILLIC, _KANA, _HAN = ("[а-яёіїє]", 0.6), ("[ぁ-ヿ]", 0.15), ("[一-鿿、。，（）：；]", 0.9)
_USUAL = {
    **dict.fromkeys(("cp1251", "koi8_r", "cp866", "iso8859_5"), _CYRILLIC),
    **dict.fromkeys(("cp932", "euc_jp"), _KANA),
    **dict.fromkeys(("gb18030", "cp950"), _HAN),
    "cp949": ("(?<![가-힣])[가-힣]{1,15}(?![가-힣])", 0.95),  # unlike Chinese, it has spaces
    "cp1253": ("[ά-ώ]", 0.7),
}


def is_not_western(data: bytes) -> bool:
    """Most of its high bytes stand in runs, and are not UTF-8 with a stray byte or two."""
    sample = data[:_SAMPLE]
    if b"\0" in sample:
        return False
    high = _high_bytes(sample)
    in_runs = _high_bytes(b"".join(_RUNS.findall(sample)))
    stray = len(sample) - len(sample.decode("utf-8", "ignore").encode())
    return high >= 4 and 2 * in_runs > high and 3 * stray > high


def detect(data: bytes) -> str | None:
    """None where the text is too short or too mixed to tell."""
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    words = b" ".join(_WORDS.findall(data[:_SAMPLE]))
    if _high_bytes(words) < _FEWEST_BYTES:
        return None
    for match in from_bytes(words, cp_isolation=list(_USUAL)):
        if match.coherence >= _SURE or _is_usual(str(match), *_USUAL[match.encoding]):
            return match.encoding
    return None


def _high_bytes(data: bytes) -> int:
    return sum(map(len, _HIGH.findall(data)))


def _is_usual(text: str, characters: str, share: float) -> bool:
    return len("".join(re.findall(characters, text))) >= share * sum(not c.isascii() for c in text)
