"""NASA's Unified Metadata Model: services (UMM-S), collections (UMM-C) and variables (UMM-Var)."""

from indexing.formats.reader import Reader
from indexing.formats.umm.concepts import read, recognises

READER = Reader(recognises, read)
