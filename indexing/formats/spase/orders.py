"""The order that SPASE's schemas give the children of each element that the form writes."""

from indexing.formats.editing.places import orders

ORDERS = orders(
    # The children of every type of resource fit one order.
    root="""ResourceID NamingAuthority ResourceType ResourceHeader ReleaseDate ExpirationDate
    ParentID PriorID URL StartDate StopDate PersonName OrganizationName Address Email PhoneNumber
    FaxNumber ORCIdentifier Note AccessURL AccessInformation AccessInformationOptional
    ProcessingLevel ProviderName ProviderResourceName ProviderProcessingLevel ProviderVersion
    InstrumentID ModeledInstrumentID SimulatedInstrumentID MeasurementType ImageURL AnnotationType
    PhenomenonType ClassificationMethod ConfidenceRating TimeSpan TemporalDescription
    SpatialDescription SpectralRange DisplayCadence ObservedRegion ModeledRegion SimulatedRegion
    SpatialCoverage InstrumentType InstrumentGroupID InvestigationName ObservatoryGroup
    ObservatoryGroupID Location OperatingSpan ObservatoryID Caveats Keyword DocumentType MIMEType
    InputResourceID Parameter PhysicalParameter Source Member RORIdentifier Extension""",
    ResourceHeader="""ResourceName AlternateName DOI ReleaseDate RevisionHistory ExpirationDate
    Description Acknowledgement PublicationInfo Funding Contact InformationURL Association
    AssociationID PriorID""",
    PublicationInfo="Title Authors PublicationDate PublishedBy LandingPageURL",
    Parameter="""Name Set ParameterKey Description UCD Caveats Cadence CadenceMin CadenceMax Units
    UnitsConversion CoordinateSystem RenderingHints Structure ValidMin ValidMax FillValue Field
    Particle Wave Mixed Support SpatialCoverage""",
    Field="Qualifier FieldQuantity FrequencyRange",
    Particle="ParticleType Qualifier ParticleQuantity AtomicNumber EnergyRange",
    Wave="WaveType Qualifier WaveQuantity EnergyRange FrequencyRange WavelengthRange",
    Mixed="MixedQuantity ParticleType Qualifier",
    Support="Qualifier SupportQuantity",
    Contact="PersonID Role StartDate StopDate Note",
    AccessInformation="""RepositoryID Availability AccessRights rightsList RightsList AccessURL
    Format Encoding DataExtent Acknowledgement""",
    AccessURL="Name URL Style ProductKey Description Language",
    Rights="SchemeURI RightsIdentifierScheme RightsIdentifier RightsURI RightsName Note",
    TemporalDescription="TimeSpan Cadence CadenceMin CadenceMax Exposure ExposureMin ExposureMax",
    TimeSpan="StartDate StopDate RelativeStopDate EndDate RelativeEndDate Note",
    OperatingSpan="StartDate StopDate Note",
    SpatialCoverage="""CoordinateSystem CenterLatitude NorthernmostLatitude SouthernmostLatitude
    CenterLongitude EasternmostLongitude WesternmostLongitude CenterElevation MinimumElevation
    MaximumElevation Acknowledgement Description""",
    Location="ObservatoryRegion CoordinateSystemName Latitude Longitude Elevation",
)
