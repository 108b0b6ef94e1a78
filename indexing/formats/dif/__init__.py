"""The Directory Interchange Format, versions 9 and 10.

Where a path offers two names for a step, the first is DIF 9's and the second DIF 10's.
"""

from indexing.formats.dif.entry import read, recognises
from indexing.formats.reader import Reader

READER = Reader(recognises, read)
