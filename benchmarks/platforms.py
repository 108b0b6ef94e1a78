"""Whether merging ten times the platforms takes ten times as long."""

import gc
import os
import sys
import tarfile
import time
from collections.abc import Iterator
from pathlib import Path

from msgspec.structs import replace

from indexing.formats.files import read_file
from indexing.names import name_key
from indexing.platforms import Identification, meanings, names, shipped_table
from indexing.record import Kind, Record, Relation

_ARCHIVES = ("spase", "spase-archives", "pds4")
_WORLDS = ["Alder", "Birch", "Cedar", "Hazel", "Larch", "Maple", "Rowan", "Spruce", "Willow"]


def platforms(corpus: Path) -> Iterator[Record]:
    for name in _ARCHIVES:
        with tarfile.open(corpus / f"{name}.tar.xz") as archive:
            for member in archive:
                is_wanted = name == "pds4" or "/Observatory/" in member.name
                if is_wanted and (file := archive.extractfile(member)):
                    readings = read_file(member.name, file.read()).readings
                    yield from (r.record for r in readings if r.record.kind is Kind.PLATFORM)


def in_another_world(record: Record, number: int) -> Record:
    """A copy under other names and elsewhere, so that it has twins of its own."""
    world = _WORLDS[number]

    def moved(identifier: str) -> str:
        head, separator, last = identifier.rpartition("/" if "/" in identifier else ":")
        return f"{head}{separator}{world}{last}"

    def east(longitude: float) -> float:
        return (longitude + 35 * (number + 1) + 180) % 360 - 180

    return replace(
        record,
        id=moved(record.id),
        title=world + record.title,
        alternate_names=[world + name for name in record.alternate_names],
        footprints=[replace(f, west=east(f.west), east=east(f.east)) for f in record.footprints],
        references=[replace(r, target=moved(r.target)) for r in record.related(Relation.GROUP)],
    )


def cpu_seconds(records: list[Record]) -> tuple[float, int]:
    """To merge them, and the number of joins."""
    groups = {r.id: [group.target for group in r.related(Relation.GROUP)] for r in records}
    for cached in (names.words, names.core, names.parts, name_key):
        cached.cache_clear()
    gc.collect()
    start = time.process_time()
    found = Identification(records, groups, (), shipped_table())
    meanings(found)
    return time.process_time() - start, len(found.joining.joins)


def main() -> None:
    corpus = Path(os.environ.get("ORRERY_TEST_DATA", ""), "corpus")
    if not corpus.is_dir():
        sys.exit(f"{corpus} is not there: set ORRERY_TEST_DATA to the folder that holds corpus/")
    real = list({record.id: record for record in platforms(corpus)}.values())
    copies = [in_another_world(r, number) for number in range(len(_WORLDS)) for r in real]
    for records in (real, real + copies):
        seconds, joins = cpu_seconds(records)
        gc.disable()
        bare, _ = cpu_seconds(records)
        gc.enable()
        print(
            f"{len(records):,} platforms, {joins:,} joins: {seconds:.1f} s,"
            f" {bare:.1f} s without the garbage collector"
        )


if __name__ == "__main__":
    main()
