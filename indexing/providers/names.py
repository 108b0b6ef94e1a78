"""What can be read from the name of a data centre."""

import re

from indexing.names import name_key, slug

LONGEST_NAME = 300
_ADDRESS = re.compile(r"(?:[a-z]{2,6}://)?(?:www\.)?((?:[a-z0-9-]+\.)+[a-z]{2,})(?:[:/]\S*)?")
_BRACKETED = re.compile(r"\s*\(([^()\s]{2,15})\)")
_FILLER = re.compile(r"^the\s+|(?:\s+(?:data services|data repository|project|team))?\.?$", re.I)
_SMALL_WORDS = set("a and at d de der des di du et for für in l la of on the und".split())
# Every university has one of these, so such a head is no name by itself.
_PART = re.compile(r"(?:department|dept|division|faculty|institute (?:of|for)|school)\b", re.I)


def key_of(name: str) -> str:
    """What a name is looked up by."""
    return slug(name[:LONGEST_NAME])[:LONGEST_NAME]


def host_of(text: str) -> str:
    """The host, if the whole text is an address."""
    match = _ADDRESS.fullmatch(text.lower() if "://" in text else text)
    return match[1] if match else ""


def is_short(name: str) -> bool:
    """An acronym, or a path of them such as NASA/JPL/PODAAC."""
    name = _FILLER.sub("", name)
    return " " not in name or (name.isupper() and len(name) <= 15)


def core(name: str) -> str:
    """Equal for spellings of one name."""
    if host := host_of(name):
        return f"//{host}"
    bare = _BRACKETED.sub(lambda match: "" if _is_acronym(match[1]) else match[0], name)
    key = name_key(_FILLER.sub("", bare).replace("&", "and")) or name_key(name)
    return key.replace("centre", "center").replace("organisation", "organization")


def acronyms_in(name: str) -> list[str]:
    return list(filter(_is_acronym, _BRACKETED.findall(name)))


def head_of(name: str) -> str:
    """The name without the bodies above it, which follow after commas."""
    head = re.split(r",\s*(?![^()]*\))| \(formerly", name)[0]
    return name if _PART.match(head) or len(head.split()) < 3 else head


def initials_of(name: str) -> str:
    words = re.findall(r"[^\W\d_]+", _BRACKETED.sub("", head_of(name)))
    whole = not name.isupper()  # UK in "UK Solar System Data Centre"
    letters = (w if whole and w.isupper() else w[0] for w in words if w.lower() not in _SMALL_WORDS)
    return name_key("".join(letters))


def abbreviates(short: str, long: str) -> bool:
    """Whether the letters of its last step stand in the long name, in their order."""
    rest = iter(name_key(long))
    return all(letter in rest for letter in name_key(end_of(short) or short))


def end_of(path: str) -> str:
    """The last step of a path, or nothing if the name is no path."""
    return path.rpartition("/")[2] if "/" in path else ""


def _is_acronym(text: str) -> bool:
    return sum(map(str.isupper, text)) > 1
