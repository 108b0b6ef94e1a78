"""NASA packs several values into one text, each after its label."""

import re

from indexing.formats.placeholders import stated

_LABEL = re.compile(
    r"\b(URLContentType|Description|Type|Subtype|Format|FormatType|FormatDescription|MimeType"
    r"|Media|Checksum|Size):"
)


def labelled(text: str) -> dict[str, str]:
    before, *pieces = _LABEL.split(text)
    return {} if before else dict(zip(pieces[::2], map(str.strip, pieces[1::2]), strict=True))


def unpacked(text: str, label: str) -> str:
    values = labelled(text)
    return stated(values.get(label, "")) if values else text
