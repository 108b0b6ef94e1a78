"""The one typed model that every standard is read into.

Times are aware and in UTC. Text is plain and trimmed; an empty string means "not given". The field
names are public: they are the keys of the API's JSON.
"""

from datetime import datetime, timedelta
from enum import StrEnum

from msgspec import Struct


class Kind(StrEnum):
    DATASET = "dataset"
    FILE = "file"
    PLATFORM = "platform"
    INSTRUMENT = "instrument"
    SERVICE = "service"
    DOCUMENT = "document"
    PERSON = "person"
    ORGANISATION = "organisation"
    TARGET = "target"
    INVESTIGATION = "investigation"
    SOFTWARE = "software"
    MODEL = "model"
    ANNOTATION = "annotation"
    OTHER = "other"


class Visibility(StrEnum):
    """What the record itself says about being shown."""

    PUBLIC = "public"
    HIDDEN = "hidden"
    DELETED = "deleted"


class Relation(StrEnum):
    """What the target of a reference is to the record that holds it."""

    INSTRUMENT = "instrument"
    PLATFORM = "platform"
    GROUP = "group"  # of a platform or an instrument
    TARGET = "target"
    INVESTIGATION = "investigation"
    CONTACT = "contact"
    REPOSITORY = "repository"
    PART_OF = "part_of"
    HAS_PART = "has_part"
    SERVED_BY = "served_by"
    SERVICE_FOR = "service_for"
    HAS_VARIABLE = "has_variable"
    VARIABLE_OF = "variable_of"
    DERIVED_FROM = "derived_from"
    REVISION_OF = "revision_of"
    SUPERSEDED_BY = "superseded_by"
    MIRROR_OF = "mirror_of"
    COPY_OF = "copy_of"
    DOCUMENT = "document"
    RESOURCE = "resource"  # a record whose links are ways to this one's data
    RELATED = "related"


class Protocol(StrEnum):
    """How a program talks to an access point."""

    HAPI = "HAPI"
    OPENDAP = "OPeNDAP"
    WMS = "WMS"
    WCS = "WCS"
    WFS = "WFS"
    TAP = "TAP"
    CONE_SEARCH = "ConeSearch"
    SIA = "SIA"
    SSA = "SSA"
    WEB_SERVICE = "WebService"
    HTTP = "HTTP"
    FTP = "FTP"
    S3 = "S3"


class Qualifier(StrEnum):
    """How the true start or end of a span stands to the date that is given."""

    BEFORE = "before"
    AFTER = "after"
    ABOUT = "about"
    UNKNOWN = "unknown"


class Span(Struct, frozen=True, omit_defaults=True):
    """A stretch of time that the data cover.

    With no end it runs to `lag` seconds before now, unless `end_is` says that the end is unknown.
    A time before year 1 is held as the first instant of year 1.
    """

    start: datetime | None = None
    end: datetime | None = None
    lag: int = 0
    note: str = ""
    start_is: Qualifier | None = None
    end_is: Qualifier | None = None
    # As the record has it, for a qualified date and for one such as "-21000" or "12 ka".
    start_written: str = ""
    end_written: str = ""

    @property
    def ongoing(self) -> bool:
        return self.end is None and self.end_is is None

    def end_at(self, now: datetime) -> datetime:
        """The last moment that is known to be covered."""
        return now - timedelta(seconds=self.lag) if self.ongoing else self.end or self.start or now


class Footprint(Struct, frozen=True, omit_defaults=True):
    """A box on Earth in degrees; west above east crosses the antimeridian.

    `polygon` is the closed (longitude, latitude) ring of the true shape inside the box, if known,
    and `holes` are the rings of what is left out of it.
    """

    west: float
    south: float
    east: float
    north: float
    polygon: tuple[tuple[float, float], ...] = ()
    holes: tuple[tuple[tuple[float, float], ...], ...] = ()


class Detail(Struct, frozen=True):
    """A labelled fact that is shown and searched as text, such as "Orbit direction"."""

    label: str
    value: str


class Reference(Struct, omit_defaults=True):
    """A pointer to another thing: by identifier where the standard has one, else by name alone."""

    relation: Relation
    target: str = ""
    name: str = ""
    aliases: list[str] = []
    url: str = ""
    note: str = ""
    details: list[Detail] = []
    line: int | None = None


class Party(StrEnum):
    PERSON = "person"
    ORGANISATION = "organisation"


class Contact(Struct, omit_defaults=True):
    """A person or body. `target` names their own record, whose details win when it is there."""

    name: str = ""
    roles: list[str] = []  # as the standard spells them
    organisation: str = ""
    email: str = ""
    phone: str = ""
    address: str = ""
    url: str = ""
    orcid: str = ""
    target: str = ""
    line: int | None = None
    party: Party | None = None  # what the record says that it is, if it says
    given: str = ""  # with `family`, only where the record itself parts the name
    family: str = ""


class Translation(Struct, omit_defaults=True):
    language: str
    title: str = ""
    description: str = ""
    keywords: list[str] = []


class Keyword(Struct, frozen=True, omit_defaults=True):
    """A keyword with the terms above it, broadest first."""

    path: tuple[str, ...]
    vocabulary: str = ""


class Citation(Struct, omit_defaults=True):
    """How the record asks to be cited."""

    authors: list[str] = []  # one name each, where the standard separates them
    author_text: str = ""  # the list as free text, where it does not
    title: str = ""
    publisher: str = ""
    place: str = ""
    date: str = ""  # ISO 8601, as precise as given
    edition: str = ""
    series: str = ""
    url: str = ""
    text: str = ""  # a whole, ready-made citation
    parties: list[Contact] = []  # `authors` again, where the record says more than their names
    created: str = ""  # of the resource, not of its metadata; written like `date`
    revised: str = ""


class Licence(Struct, frozen=True, omit_defaults=True):
    identifier: str = ""
    name: str = ""
    url: str = ""


class Change(Struct, omit_defaults=True):
    """An event in the history that the record tells of itself."""

    date: datetime | None = None
    note: str = ""
    version: str = ""


class Funding(Struct, omit_defaults=True):
    agency: str = ""
    project: str = ""
    award: str = ""


class WebLink(Struct, omit_defaults=True):
    """A page or paper about the resource. The address is as written: check it before linking."""

    url: str = ""
    name: str = ""
    description: str = ""
    type: str = ""


class AccessPoint(Struct, omit_defaults=True):
    """Where the data can be had. The address is as written: check it before linking."""

    url: str
    protocol: Protocol
    name: str = ""
    description: str = ""
    keys: list[str] = []  # what the server calls the data: product keys, layers, tables
    formats: list[str] = []
    restrictions: str = ""
    acknowledgement: str = ""
    licences: list[Licence] = []


class DataFile(Struct, omit_defaults=True):
    name: str
    size: int | None = None  # bytes
    checksum: str = ""
    checksum_type: str = ""
    format: str = ""
    description: str = ""


class Range(Struct, frozen=True, omit_defaults=True):
    """The energies, frequencies, wavelengths or the like that a variable covers, as written."""

    quantity: str
    low: str = ""
    high: str = ""
    units: str = ""


class Variable(Struct, omit_defaults=True, gc=False):
    name: str
    key: str = ""
    description: str = ""
    units: str = ""
    quantities: tuple[str, ...] = ()  # SPASE quantities, CF standard names, UCDs
    group: str = ""  # its table, set or file
    data_type: str = ""
    caveats: str = ""
    fill_value: str = ""  # values stay as written: they may be times, or past a float's precision
    valid_min: str = ""
    valid_max: str = ""
    coordinate_system: str = ""
    shape: str = ""  # the size of each dimension
    ranges: tuple[Range, ...] = ()
    components: tuple["Variable", ...] = ()


class OperationParameter(Struct, omit_defaults=True):
    name: str
    description: str = ""
    direction: str = ""
    optional: bool | None = None
    repeatable: bool | None = None


class Operation(Struct, omit_defaults=True):
    name: str
    description: str = ""
    url: str = ""
    parameters: list[OperationParameter] = []
    resources: list[str] = []  # coupled layers, coverages or feature types
    details: list[Detail] = []


class Reformatting(Struct):
    input: str
    outputs: list[str]


class ServiceOptions(Struct, omit_defaults=True):
    """What a service can do to the data that it serves."""

    type: str = ""
    subsetting: list[str] = []  # of "spatial", "temporal", "variable"
    aggregation: list[str] = []
    interpolation: list[str] = []
    input_projections: list[str] = []
    output_projections: list[str] = []
    input_formats: list[str] = []
    output_formats: list[str] = []
    reformattings: list[Reformatting] = []
    max_granules: int | None = None
    operations: list[Operation] = []


class Quality(Struct, omit_defaults=True):
    grade: str = ""  # a code or flag, such as IVOA's A, B, C and U
    statement: str = ""
    lineage: str = ""
    validation_level: int | None = None  # as the record's own registry granted it
    validated_by: str = ""


class Record(Struct, kw_only=True):
    # Identity
    id: str
    standard: str
    kind: Kind
    title: str
    tex_title: str = ""  # the title as written, where that holds TeX
    type: str = ""  # the standard's own class, such as NumericalData or Product_Bundle
    version: str = ""
    versioned: bool = False  # versions share the identifier, and the highest is shown
    visibility: Visibility = Visibility.PUBLIC
    authority: str = ""  # who gives out the identifiers
    doi: str = ""  # bare: 10.1234/abc
    alternate_names: list[str] = []
    alternate_ids: list[str] = []
    earlier_ids: list[str] = []
    redirects: dict[str, str] = {}  # replaced identifiers of other records: old to new

    # Curation
    publisher: str = ""
    providers: list[str] = []
    contacts: list[Contact] = []
    citation: Citation | None = None
    created: datetime | None = None
    modified: datetime | None = None  # of the metadata, never of the data
    expires: datetime | None = None
    deprecated: bool = False
    status: str = ""  # of the data's production
    history: list[Change] = []
    funding: list[Funding] = []
    acknowledgement: str = ""
    licences: list[Licence] = []
    access_constraints: str = ""
    use_constraints: str = ""

    # Content
    description: str = ""
    marked_up: bool = False  # texts follow SPASE's mark-up; otherwise they are plain
    language: str = ""
    translations: list[Translation] = []
    caveats: str = ""
    keywords: list[Keyword] = []
    measurement_types: list[str] = []
    iso_topics: list[str] = []
    instrument_types: list[str] = []
    wavebands: list[str] = []
    processing_levels: list[str] = []
    formats: list[str] = []
    projects: list[str] = []
    collections: list[str] = []
    inferred: dict[str, list[str]] = {}  # field name to the values that a crosswalk added
    details: list[Detail] = []

    # Coverage
    spans: list[Span] = []
    cadence: float | None = None  # seconds
    footprints: list[Footprint] = []
    regions: list[str] = []  # dotted paths: Earth.Magnetosphere

    # Relations, access and quality
    references: list[Reference] = []
    inherits: bool = False  # what it leaves out is taken from the record that it is part of
    links: list[WebLink] = []
    access: list[AccessPoint] = []
    files: list[DataFile] = []
    variables: list[Variable] = []
    service: ServiceOptions | None = None
    quality: Quality | None = None

    def related(self, *relations: Relation) -> list[Reference]:
        return [reference for reference in self.references if reference.relation in relations]

    def is_outdated(self, now: datetime) -> bool:
        return self.deprecated or (self.expires is not None and self.expires <= now)
