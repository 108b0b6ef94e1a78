"""Reading a downloaded PDS4 product, with pds4_tools."""

from collections.abc import Iterator

from portal.landing.snippets.code import Snippet, Wanted, fill

_READING = """\
from pathlib import Path

import pds4_tools

# Run this in the folder that holds the label and its data files.
data_file = $name
labels = [*Path().glob('*.xml'), *Path().glob('*.lblx')]
label = next(path for path in labels if data_file.encode() in path.read_bytes())
data = pds4_tools.read(str(label))
data.info()
"""


def product(wanted: Wanted) -> Iterator[Snippet]:
    """pds4_tools reads tables and arrays; a collection's inventory is a table too."""
    record = wanted.record
    is_readable = record.variables or record.type == "Product_Collection"
    if record.standard == "pds4" and record.files and is_readable:
        code = fill(_READING, name=record.files[0].name)
        yield Snippet("Read the PDS4 product", "pds4_tools", code)
