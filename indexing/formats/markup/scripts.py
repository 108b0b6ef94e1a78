"""Subscripts and superscripts as Unicode, which search folds to plain digits and signs."""

import re

_PLAIN = "0123456789+-\N{MINUS SIGN}\N{EN DASH}=()"
_LOWERED = str.maketrans(_PLAIN, "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎")
_RAISED = str.maketrans(_PLAIN, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾")
_NUMERIC = re.compile(f"[{re.escape(_PLAIN)}]*")
_READ_RIGHT_ON_THE_LINE = {"st", "nd", "rd", "th", "°", "®", "™", "*", "†", "′", "″"}


def subscript(text: str) -> str:
    """Letters stay on the line, as people type NOx and PM2.5."""
    return text.translate(_LOWERED) if _NUMERIC.fullmatch(text) else text


def superscript(text: str) -> str:
    if _NUMERIC.fullmatch(text):
        return text.translate(_RAISED)
    if text in ("o", "∘"):
        return "°"
    if text in _READ_RIGHT_ON_THE_LINE:
        return text
    return f"^({text})" if " " in text else f"^{text}"
