"""ISO 19115 and 19115-2 metadata in the XML of ISO 19139, or of ISO 19115-3."""

from indexing.formats.iso19139.metadata import read, recognises
from indexing.formats.reader import Reader

READER = Reader(recognises, read)
