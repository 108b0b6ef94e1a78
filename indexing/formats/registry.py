"""The standards that Orrery reads. The first reader that recognises a document gets it."""

from indexing.formats import dif, iso19139, ivoa, mmd, pds4, spase, umm

READERS = (
    spase.READER,
    mmd.READER,
    pds4.READER,
    umm.READER,
    dif.READER,
    iso19139.READER,
    ivoa.READER,
)
