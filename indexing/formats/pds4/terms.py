"""The classes and permitted values of PDS4, from the 2012 dictionary to today's."""

from indexing.record import Kind, Relation
from indexing.vocab.vocabulary import Term, Vocabulary

PRODUCT_KINDS = {
    "Product_Bundle": Kind.DATASET,
    "Product_Collection": Kind.DATASET,
    "Product_Data_Set_PDS3": Kind.DATASET,
    "Product_Observational": Kind.FILE,
    "Product_Document": Kind.DOCUMENT,
    "Product_Service": Kind.SERVICE,
    "Product_Software": Kind.SOFTWARE,
    "Product_Instrument_Host_PDS3": Kind.PLATFORM,
    "Product_Instrument_PDS3": Kind.INSTRUMENT,
    "Product_Mission_PDS3": Kind.INVESTIGATION,
    "Product_Target_PDS3": Kind.TARGET,
}

# The element of a context product that describes its subject.
CONTEXT_KINDS = {
    "Instrument_Host": Kind.PLATFORM,
    "Facility": Kind.PLATFORM,
    "Telescope": Kind.PLATFORM,
    "Airborne": Kind.PLATFORM,
    "Instrument": Kind.INSTRUMENT,
    "Target": Kind.TARGET,
    "Investigation": Kind.INVESTIGATION,
    "Agency": Kind.ORGANISATION,
    "Node": Kind.ORGANISATION,
    "PDS_Affiliate": Kind.PERSON,
    "PDS_Guest": Kind.PERSON,
    "Resource": Kind.OTHER,
    "Other": Kind.OTHER,
}

# What a reference_type ends in: `data_to_target`, `has_target` and `is_target` all name a target.
ROLES = {
    "instrument": Relation.INSTRUMENT,
    "instrument_host": Relation.PLATFORM,
    "facility": Relation.PLATFORM,
    "observatory": Relation.PLATFORM,
    "telescope": Relation.PLATFORM,
    "airborne": Relation.PLATFORM,
    "target": Relation.TARGET,
    "investigation": Relation.INVESTIGATION,
    "document": Relation.DOCUMENT,
    "errata": Relation.DOCUMENT,
    "resource": Relation.RESOURCE,
    "node": Relation.REPOSITORY,
    "raw_product": Relation.DERIVED_FROM,
    "raw_source_product": Relation.DERIVED_FROM,
    "calibrated_source_product": Relation.DERIVED_FROM,
    "derived_source_product": Relation.DERIVED_FROM,
    "partially_processed_source_product": Relation.DERIVED_FROM,
    "telemetry_source_product": Relation.DERIVED_FROM,
}

COMPONENT_RELATIONS = {"Instrument": Relation.INSTRUMENT} | dict.fromkeys(
    "Host Spacecraft Lander Rover Airborne Aircraft Balloon Facility Laboratory Observatory "
    "Telescope Suborbital_Rocket Earth_Based Ground-based_Laboratory Ground-based_Observatory "
    "Ground-based_Telescope".split(),
    Relation.PLATFORM,
)
COMPONENT_TYPES = Vocabulary(
    "observing system component type",
    [
        *COMPONENT_RELATIONS,
        *"Analyst Artificial_Illumination Computer Literature_Search Naked_Eye".split(),
        "PDS_Archived_Data",
    ],
)
PROCESSING_LEVELS = Vocabulary(
    "processing level",
    ["Telemetry", "Raw", "Partially Processed", "Reduced", "Calibrated", "Derived"],
)
WAVELENGTH_RANGES = Vocabulary(
    "wavelength range",
    [
        *("Gamma Ray", "X-ray", "Ultraviolet", Term("Visible", aliases=("Optical",))),
        *("Near Infrared", "Infrared", "Far Infrared", "Submillimeter", "Millimeter"),
        *("Microwave", "Radio"),
    ],
)

# Science_Facets replaced data_regime. These are the regimes that are no wavelength range.
REGIME_FACETS = {
    "Electric Field": ("Fields", "Electric"),
    "Magnetic Field": ("Fields", "Magnetic"),
    "Particles": ("Particles",),
    "Electrons": ("Particles", "Electrons"),
    "Ions": ("Particles", "Ions"),
    "Dust": ("Small Bodies", "Dust Study"),
}
REGIMES = Vocabulary("data regime", REGIME_FACETS)

# Data objects whose layout the label itself gives, so that no outside standard names a format.
OBJECT_FORMATS = {
    "Table_Character": "ASCII",
    "Table_Delimited": "CSV",
    "Inventory": "CSV",
    "Table_Binary": "Binary",
    "Array": "Binary",
}
# The start of a parsing, encoding or document standard, which goes on with its version.
STANDARD_FORMATS = {
    "7-BIT ASCII": "ASCII",
    "UTF-8": "Text",
    "PDS DSV": "CSV",
    "CDF": "CDF",
    "FITS": "FITS",
    "PDF": "PDF",
    "VICAR": "VICAR",
    "XML SCHEMA": "XML",
}

INVESTIGATION_TYPES = Vocabulary(
    "investigation type",
    [
        *("Mission", "Observing Campaign", "Field Campaign"),
        *("Individual Investigation", "Other Investigation"),
    ],
)
