"""The figures of a run, printed as they come and then as Markdown tables."""

import sys
from collections import defaultdict

_HEADINGS = {
    "Targets": ("Measure", "Target", "Measured", "Met"),
    "Loading": ("Records", "Step", "Time", "CPU", "Peak memory", "Without mapped files", "Disk"),
    "Pages": ("Records", "Page", "Median", "95th percentile", "Sum over the mix", "Peak memory"),
    "Workers": (
        *("Corpus", "Time", "Work", "One process's share", "Longest task"),
        *("PostgreSQL's CPU", "Elasticsearch's CPU", "Redis's CPU"),
    ),
    "Estimate": (
        *("Workers", "Ten million records", "Records a second", "Of it, one at a time"),
        *("PostgreSQL's cores", "Elasticsearch's cores"),
    ),
}


class Report:
    def __init__(self) -> None:
        self._rows: dict[str, list[tuple[str, ...]]] = defaultdict(list)

    def add(self, table: str, *cells: str) -> None:
        self._rows[table].append(cells)
        print(" | ".join(cells), file=sys.stderr, flush=True)

    def target(self, measure: str, target: str, measured: str, *, met: bool) -> None:
        self.add("Targets", measure, target, measured, "yes" if met else "**no**")

    def __str__(self) -> str:
        return "\n\n".join(
            "\n".join(
                f"| {' | '.join(row)} |"
                for row in (headings, ("---",) * len(headings), *self._rows[table])
            )
            for table, headings in _HEADINGS.items()
            if self._rows[table]
        )
