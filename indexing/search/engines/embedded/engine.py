"""Generations as folders, with a file that names the live one."""

import os
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

import tantivy
from rapidfuzz import process
from rapidfuzz.distance import OSA

from indexing.search.clauses import AnyOf, Request, Response
from indexing.search.engines.aggregations import TooManyBuckets, within_bucket_limit
from indexing.search.engines.base import BadPosition, Engine, Unavailable, Write, Writer
from indexing.search.engines.embedded import integrity, translation
from indexing.search.engines.embedded.answering import answer

_HEAP_BYTES = 128_000_000


class _Open(NamedTuple):
    state: tuple[object, ...]
    handle: tantivy.Index
    searcher: tantivy.Searcher


@contextmanager
def _guarded() -> Iterator[None]:
    try:
        yield
    except BadPosition:
        raise
    except BaseException as error:
        if isinstance(error, ValueError) and "Aborting aggregation" in str(error):
            raise TooManyBuckets(f"the embedded index cannot count: {error}") from error
        # Tantivy reports damaged files as a ValueError or as a panic, which has no class to import.
        if isinstance(error, OSError | ValueError) or type(error).__name__ == "PanicException":
            raise Unavailable(f"the embedded index cannot be used: {error}") from error
        raise


class EmbeddedEngine(Engine):
    name = "embedded"

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._pointer = folder / "LIVE"
        self._open: _Open | None = None

    def search(self, requests: Sequence[Request]) -> list[Response]:
        return within_bucket_limit(self._search, requests)

    def _search(self, requests: Sequence[Request]) -> list[Response]:
        with _guarded():
            _, index, searcher = self._opened()
            return [answer(index, searcher, request) for request in requests]

    def spellings(self, word: str) -> dict[str, int]:
        with _guarded():
            words = dict(self._opened().searcher.terms_with_prefix("words", word[0]))
        near = process.extract(word, list(words), scorer=OSA.distance, score_cutoff=2, limit=None)
        return {found: words[found] for found, _, _ in near}

    def live(self) -> str | None:
        with suppress(Unavailable), _guarded():
            return str(self._opened().state[0])
        return None

    def create(self, generation: str) -> None:
        with _guarded():
            (self.folder / generation).mkdir(parents=True)
            self._drop_all_but(generation, self.live())
            tantivy.Index(translation.SCHEMA, str(self.folder / generation))

    @contextmanager
    def writer(self, generation: str) -> Iterator[Writer]:
        with _guarded():
            writer = self._index(generation).writer(_HEAP_BYTES, num_threads=1)
        try:
            yield _Writer(writer)
        finally:
            # This also lets go of the index's lock. A failed merge leaves its segments in use.
            with suppress(Unavailable), _guarded():
                writer.wait_merging_threads()

    def count(self, generation: str) -> int:
        with _guarded():
            return self._index(generation).searcher().num_docs

    def is_sound(self, generation: str) -> bool:
        return integrity.is_sound(self.folder / generation)

    def promote(self, generation: str) -> None:
        with _guarded():
            draft = self._pointer.with_suffix(".new")
            draft.write_text(generation)
            draft.replace(self._pointer)
            self._drop_all_but(generation)

    def abandon(self, generation: str) -> None:
        if generation != self.live():
            shutil.rmtree(self.folder / generation, ignore_errors=True)

    def _index(self, generation: str) -> tantivy.Index:
        index = tantivy.Index.open(str(self.folder / generation))
        index.config_reader(reload_policy="Manual")
        return index

    def _opened(self, attempts: int = 3) -> _Open:
        """The live index, opened again whenever any process has committed to it."""
        try:
            generation = self._pointer.read_text()
            meta = (self.folder / generation / "meta.json").stat()
            state = (generation, meta.st_ino, meta.st_mtime_ns, meta.st_size, os.getpid())
            if (opened := self._open) is None or opened.state != state:
                index = self._index(generation)
                opened = self._open = _Open(state, index, index.searcher())
        except (OSError, ValueError):
            if attempts == 1:
                raise
            return self._opened(attempts - 1)  # a swap may have come between the two steps
        return opened

    def _drop_all_but(self, *kept: str | None) -> None:
        for path in self.folder.iterdir():
            if path.is_dir() and path.name not in kept:
                shutil.rmtree(path, ignore_errors=True)


class _Writer:
    def __init__(self, writer: tantivy.IndexWriter) -> None:
        self._writer = writer

    def write(self, writes: Sequence[Write]) -> None:
        with _guarded():
            earlier = AnyOf("entry", [write.entry for write in writes])
            self._writer.delete_documents_by_query(translation.query(earlier))
            for write in writes:
                if write.document:
                    self._writer.add_json(write.document.decode())

    def commit(self) -> None:
        with _guarded():
            self._writer.commit()
