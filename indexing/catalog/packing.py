"""Typed values as compressed bytes, for the database."""

import hashlib
import threading
from collections.abc import Mapping
from typing import TypeVar

import msgspec
import zstandard

T = TypeVar("T")


class _Codecs(threading.local):
    def __init__(self) -> None:
        self.compressor = zstandard.ZstdCompressor(level=1, write_checksum=True)
        self.decompressor = zstandard.ZstdDecompressor()


_codecs = _Codecs()


def compress(data: bytes) -> bytes:
    return _codecs.compressor.compress(data)


def decompress(data: bytes | memoryview) -> bytes:
    return _codecs.decompressor.decompress(data)


def pack(value: object) -> bytes:
    return compress(msgspec.msgpack.encode(value))


def unpack(data: bytes | memoryview, kind: type[T]) -> T:
    return msgspec.msgpack.decode(decompress(data), type=kind)


def digest(data: bytes, companions: Mapping[str, bytes]) -> str:
    """Changes when a file does, or a file that belongs to its record."""
    hashed = hashlib.sha256(data)
    for name in sorted(companions):
        hashed.update(hashlib.sha256(companions[name]).digest())
    return hashed.hexdigest()[:32]


def file_digest(data: bytes, companions: Mapping[str, bytes], path: str) -> str:
    """A file that has moved is read again, so that its records' new place is noted."""
    return digest(data, {**companions, "/": path.encode()})
