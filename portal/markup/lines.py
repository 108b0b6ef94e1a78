"""What a single trimmed line can be."""

import re

ITEM = re.compile(r"([*•.-])(?:\s+|$)")
# What starts an entry in a list that the mark-up does not know: "1.", "(a)", "o", "+".
ENTRY = re.compile(r"(?:[*•+o-]|\d{1,2}[.)]|[a-z]\)|\((?:\d{1,2}|[a-z]|[ivx]{2,4})\))\s+")

_RULE = re.compile(r"[-=+|:*\s]+")


def is_rule(line: str) -> bool:
    """A border, a row separator or an underline. A row of "| -- |" cells is none of them."""
    drawn = "---" in line or "===" in line or line.startswith(("+--", "|--", "+==", "|=="))
    return drawn and _RULE.fullmatch(line) is not None


def indent(line: str) -> int:
    return len(line) - len(line.lstrip())
