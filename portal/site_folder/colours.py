"""A site's colours as CSS variables, with the shades that follow from them."""

from msgspec.structs import asdict

from portal.site_folder.schema import Colours, Palette

_WHITE, _BLACK = "#ffffff", "#000000"
_DARK_SUNKEN = "#202937"  # the lightest ground of base.css's dark scheme
_READABLE = 5.5  # WCAG asks for 4.5; the rest is for text on the accent's own soft shade


def stylesheet(colours: Colours) -> str:
    """Light colours must not reach the dark scheme, where the other variables would not fit."""
    light, dark = _given(colours), _given(colours.dark)
    if "accent" in light:
        dark.setdefault("accent", _lightened(light["accent"], dark.get("surface", _DARK_SUNKEN)))
    if "header" in light:
        dark.setdefault("header", light["header"])
    is_dark = "screen and (prefers-color-scheme: dark)"
    return _rule(f"not {is_dark}", light) + _rule(is_dark, dark)


def contrast(one: str, other: str) -> float:
    darker, lighter = sorted(map(_luminance, (one, other)))
    return (lighter + 0.05) / (darker + 0.05)


def _given(palette: Palette) -> dict[str, str]:
    return {name: colour for name, colour in asdict(palette).items() if isinstance(colour, str)}


def _rule(media: str, given: dict[str, str]) -> str:
    derived = {}
    if accent := given.get("accent"):
        derived["on-accent"] = _text_on(accent)
        derived["accent-soft"] = "color-mix(in srgb, var(--accent) 10%, var(--surface))"
        derived["chart"] = "color-mix(in srgb, var(--accent) 55%, var(--surface))"
    if header := given.get("header"):
        derived["on-header"] = _text_on(header)
    lines = "".join(f"    --{name}: {value};\n" for name, value in (derived | given).items())
    return f"@media {media} {{\n  :root {{\n{lines}  }}\n}}\n"


def _text_on(colour: str) -> str:
    return max(_WHITE, _BLACK, key=lambda text: contrast(text, colour))


def _lightened(colour: str, ground: str) -> str:
    """Mixed with as little white as makes it readable on the ground."""
    for step in range(20):
        mixed = bytes(round(part + (255 - part) * step / 20) for part in _parts(colour))
        if contrast(f"#{mixed.hex()}", ground) >= _READABLE:
            return f"#{mixed.hex()}"
    return _WHITE


def _parts(colour: str) -> bytes:
    digits = colour.removeprefix("#")
    return bytes.fromhex(digits if len(digits) == 6 else "".join(digit * 2 for digit in digits))


def _luminance(colour: str) -> float:
    shares = (part / 255 for part in _parts(colour))
    red, green, blue = (s / 12.92 if s <= 0.04045 else ((s + 0.055) / 1.055) ** 2.4 for s in shares)
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)
