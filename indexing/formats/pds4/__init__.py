"""Labels of the Planetary Data System, version 4."""

from indexing.formats.pds4.label import read, recognises
from indexing.formats.pds4.tables import companions
from indexing.formats.reader import Reader

READER = Reader(recognises, read, companions)
