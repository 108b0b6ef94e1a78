"""Whether a record ten times the largest real one costs ten times as much, or a hundred."""

from pathlib import Path
from timeit import repeat

import httpx

from benchmarks.site import Site
from benchmarks.timing import Timings
from indexing.formats.files import read_file


def large_record(scale: int) -> str:
    """At scale 1 it has 1,500 parameters, 50,000 characters of prose and a table of 500 rows."""
    prose = "\n\n".join(
        f"Paragraph {n:05} " + "of wrapped prose\n" * 14 for n in range(200 * scale)
    )
    rows = "".join(f"| {n} | channel {n} | nT |\n" for n in range(500 * scale))
    table = f"+---+\n| Number | Name | Units |\n|---|\n{rows}+---+"
    parameters = "".join(
        f"<Parameter><Name>Flux {n}</Name>"
        f"<Description>Flux in channel {n}</Description></Parameter>\n"
        for n in range(1_500 * scale)
    )
    return (
        "<Spase><Version>2.6.1</Version><NumericalData><ResourceID>spase://Large/Record</ResourceID>"
        f"<ResourceHeader><ResourceName>Large</ResourceName><Description>{prose}\n\n{table}"
        f"</Description></ResourceHeader>{parameters}</NumericalData></Spase>"
    )


def page_milliseconds(folder: Path, scale: int) -> float:
    """To show its landing page, and to find it by a variable."""
    folder.mkdir()
    (folder / "large.xml").write_text(large_record(scale))
    site = Site(folder)
    site.run("ingest", folder / "large.xml")
    with site.serving() as serving:
        paths = ("/records/spase/Large/Record", f"/?q=flux+{1_500 * scale - 1}")
        return Timings.of((httpx.URL(serving.address + path) for path in paths), 30).summed


def reading_milliseconds(scale: int) -> float:
    data = large_record(scale).encode()
    return 1_000 * min(repeat(lambda: read_file("large.xml", data), number=1, repeat=10))
