"""What each format calls a kind of record."""

from typing import NamedTuple

from indexing.record import Kind


class TypeNames(NamedTuple):
    schema_org: str
    datacite: str
    dublin_core: str
    csl: str = "webpage"
    ris: str = "GEN"
    label: str = ""  # in a citation, after the title


TYPE_NAMES = {
    Kind.DATASET: TypeNames("Dataset", "Dataset", "Dataset", "dataset", "DATA", "Data set"),
    Kind.FILE: TypeNames("Dataset", "Dataset", "Dataset", "dataset", "DATA", "Data file"),
    Kind.PLATFORM: TypeNames("Thing", "PhysicalObject", "PhysicalObject"),
    Kind.INSTRUMENT: TypeNames("Thing", "Instrument", "PhysicalObject"),
    Kind.SERVICE: TypeNames("WebAPI", "Service", "Service"),
    Kind.DOCUMENT: TypeNames("DigitalDocument", "Text", "Text", "document"),
    Kind.PERSON: TypeNames("Person", "Other", ""),
    Kind.ORGANISATION: TypeNames("Organization", "Other", ""),
    Kind.TARGET: TypeNames("Place", "Other", ""),
    Kind.INVESTIGATION: TypeNames("ResearchProject", "Project", ""),
    Kind.SOFTWARE: TypeNames(
        "SoftwareApplication", "Software", "Software", "software", "COMP", "Computer software"
    ),
    Kind.MODEL: TypeNames("CreativeWork", "Model", "Software", "software", "COMP", "Model"),
    Kind.ANNOTATION: TypeNames("Comment", "Text", "Text"),
    Kind.OTHER: TypeNames("CreativeWork", "Other", ""),
}
