"""The vocabularies that Records of every standard share."""

from indexing.vocab.spellings import Formats, Licences, Regions
from indexing.vocab.vocabulary import Term, Vocabulary

STANDARDS = Vocabulary(
    "standard",
    [
        Term("spase", "SPASE"),
        Term("mmd", "MMD"),
        Term("pds4", "PDS4"),
        Term("umm", "UMM"),
        Term("ivoa", "IVOA"),
        Term("dif", "DIF"),
        Term("iso19139", "ISO 19139 / 19115-3"),
    ],
)
MEASUREMENT_TYPES = Vocabulary.load("measurement type", "measurement_types")
ISO_TOPICS = Vocabulary.load("ISO topic", "iso_topics")
REGIONS = Regions.load("region", "regions")
INSTRUMENT_TYPES = Vocabulary.load("instrument type", "instrument_types")
WAVEBANDS = Vocabulary.load("waveband", "wavebands")
PROCESSING_LEVELS = Vocabulary.load("processing level", "processing_levels")
DATA_FORMATS = Formats.load("data format", "data_formats")
LICENCES = Licences.load("licence", "licences")
STATUSES = Vocabulary.load("production status", "statuses")
