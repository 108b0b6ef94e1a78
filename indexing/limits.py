"""Bounds on input, far above real use. Each is set by ORRERY_MAX_<NAME> in the environment."""

import os
from dataclasses import dataclass, fields
from typing import Self

MIB = 2**20


@dataclass
class Limits:
    file_bytes: int = 64 * MIB
    nesting: int = 100
    archive_bytes: int = 16_384 * MIB
    archive_members: int = 2_000_000
    download_bytes: int = 2_048 * MIB
    download_seconds: int = 1_800
    redirects: int = 5
    upload_bytes: int = 256 * MIB
    query_length: int = 1_000
    filters: int = 100
    page_depth: int = 10_000
    basket: int = 25
    replacement_records: int = 2_000
    replacement_search: int = 100_000

    @staticmethod
    def variable(name: str) -> str:
        return f"ORRERY_MAX_{name.upper()}"

    @classmethod
    def from_environment(cls) -> Self:
        given = {field.name: os.environ.get(cls.variable(field.name)) for field in fields(cls)}
        for name, text in given.items():
            if text and not text.isdecimal():
                raise ValueError(f"{cls.variable(name)} must be a whole number, not {text!r}")
        return cls(**{name: int(text) for name, text in given.items() if text})

    def describe(self, name: str) -> str:
        """The limit and its setting, for the end of a refusal."""
        return f"the limit is {getattr(self, name):,} ({self.variable(name)})"


LIMITS = Limits.from_environment()
