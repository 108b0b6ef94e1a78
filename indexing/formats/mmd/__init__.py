"""The MET Norway Metadata Format, versions 2 to 4."""

from indexing.formats.mmd.dataset import read, recognises
from indexing.formats.reader import Reader

READER = Reader(recognises, read)
