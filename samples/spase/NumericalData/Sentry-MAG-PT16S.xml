<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Status>Ongoing</Status>
  <NumericalData>
    <ResourceID>spase://Sample/NumericalData/Sentry/MAG/PT16S</ResourceID>
    <ResourceHeader>
      <ResourceName>Sentry interplanetary magnetic field, 16 s</ResourceName>
      <DOI>https://doi.org/10.5072/sample.sentry-mag-pt16s</DOI>
      <ReleaseDate>2022-10-22T12:00:00Z</ReleaseDate>
      <RevisionHistory>
        <RevisionEvent>
          <ReleaseDate>2021-05-01T12:00:00Z</ReleaseDate>
          <Note>First release.</Note>
        </RevisionEvent>
        <RevisionEvent>
          <ReleaseDate>2022-01-10T12:00:00Z</ReleaseDate>
          <Note>Added HAPI access.</Note>
        </RevisionEvent>
      </RevisionHistory>
      <Description>
        The magnetic field of the solar wind upstream of Earth, averaged over 16 seconds. The
        series is unbroken through the storms of October 2003 and May 2024, and grows every day.

        Processing has three steps:

        * Calibration
        - Offsets are found from Alfvénic fluctuations
        . daily for the spin plane
        . monthly for the spin axis
        - Gains come from ground tests
        * Removal of the spin
        * Averaging

        Each average has a quality flag:

        +------------------------------------------------------------+
        | Flag | Meaning                           | Fit for science |
        |------|-----------------------------------|-----------------|
        | 0    | Nominal                           | Yes             |
        | 1    | Range changed within the interval | With care       |
        | 2    | Thruster firing                   | No              |
        +------------------------------------------------------------+

        Release notes are at https://sentry.example.org/mag/notes.

        This is a sample record: what it describes is made up.
      </Description>
      <Acknowledgement>Please cite the DOI and thank the sample data team.</Acknowledgement>
      <PublicationInfo>
        <Authors>Sample data team</Authors>
        <PublicationDate>2021-05-01T00:00:00Z</PublicationDate>
        <PublishedBy>Sample Space Physics Archive</PublishedBy>
      </PublicationInfo>
      <Funding>
        <Agency>Sample research council</Agency>
        <Project>Upstream monitoring</Project>
        <AwardNumber>SAMPLE-001</AwardNumber>
      </Funding>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>DataProducer</Role>
        <Role>GeneralContact</Role>
      </Contact>
      <InformationURL>
        <Name>Calibration report</Name>
        <URL>https://sentry.example.org/mag/calibration</URL>
      </InformationURL>
      <Association>
        <AssociationID>spase://Sample/NumericalData/Sentry/MAG/Preliminary/PT5M</AssociationID>
        <AssociationType>Supersedes</AssociationType>
      </Association>
      <PriorID>spase://Sample/NumericalData/Sentry/Magnetometer/16s</PriorID>
    </ResourceHeader>
    <AccessInformation>
      <RepositoryID>spase://Sample/Repository/Archive</RepositoryID>
      <Availability>Online</Availability>
      <AccessRights>Open</AccessRights>
      <RightsList>
        <Rights>
          <RightsIdentifierScheme>SPDX</RightsIdentifierScheme>
          <RightsIdentifier>CC0-1.0</RightsIdentifier>
          <RightsURI>https://spdx.org/licenses/CC0-1.0.html</RightsURI>
          <RightsName>Creative Commons Zero v1.0 Universal</RightsName>
        </Rights>
      </RightsList>
      <AccessURL>
        <Name>Files</Name>
        <URL>https://archive.example.org/data/sentry/mag/pt16s/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <AccessURL>
        <Name>Files by FTP</Name>
        <URL>ftp://archive.example.org/data/sentry/mag/pt16s/</URL>
      </AccessURL>
      <AccessURL>
        <Name>HAPI server</Name>
        <URL>https://archive.example.org/hapi</URL>
        <Style>HAPI</Style>
        <ProductKey>SENTRY_MAG_PT16S</ProductKey>
      </AccessURL>
      <Format>CDF</Format>
    </AccessInformation>
    <ProcessingLevel>Calibrated</ProcessingLevel>
    <ProviderName>Sample Space Physics Archive</ProviderName>
    <InstrumentID>spase://Sample/Instrument/Sentry/MAG</InstrumentID>
    <MeasurementType>MagneticField</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>1998-02-10T00:00:00Z</StartDate>
        <RelativeStopDate>-P3D</RelativeStopDate>
      </TimeSpan>
      <Cadence>PT16S</Cadence>
    </TemporalDescription>
    <ObservedRegion>Heliosphere.NearEarth</ObservedRegion>
    <ObservedRegion>Heliosphere.Inner</ObservedRegion>
    <Caveats>
      Offsets of the last 30 days are provisional, and may change by up to 0.2 nT.
    </Caveats>
    <Keyword>solar wind</Keyword>
    <Keyword>interplanetary magnetic field</Keyword>
    <Keyword>space weather</Keyword>
    <Parameter>
      <Name>Time</Name>
      <ParameterKey>Epoch</ParameterKey>
      <Description>Middle of the interval, in UTC.</Description>
      <Support>
        <SupportQuantity>Temporal</SupportQuantity>
      </Support>
    </Parameter>
    <Parameter>
      <Name>Field strength</Name>
      <ParameterKey>B_mag</ParameterKey>
      <Description>Mean of the magnitudes of the samples.</Description>
      <Units>nT</Units>
      <Field>
        <Qualifier>Magnitude</Qualifier>
        <FieldQuantity>Magnetic</FieldQuantity>
      </Field>
    </Parameter>
    <Parameter>
      <Name>Magnetic field in GSE</Name>
      <ParameterKey>B_gse</ParameterKey>
      <Description>
        Components:

        * X, towards the Sun
        * Y, towards dusk
        * Z, towards ecliptic north
      </Description>
      <Units>nT</Units>
      <CoordinateSystem>
        <CoordinateRepresentation>Cartesian</CoordinateRepresentation>
        <CoordinateSystemName>GSE</CoordinateSystemName>
      </CoordinateSystem>
      <Field>
        <Qualifier>Vector</Qualifier>
        <FieldQuantity>Magnetic</FieldQuantity>
      </Field>
    </Parameter>
    <Parameter>
      <Name>Magnetic field in GSM</Name>
      <ParameterKey>B_gsm</ParameterKey>
      <Description>A southward Z component drives geomagnetic storms.</Description>
      <Units>nT</Units>
      <CoordinateSystem>
        <CoordinateRepresentation>Cartesian</CoordinateRepresentation>
        <CoordinateSystemName>GSM</CoordinateSystemName>
      </CoordinateSystem>
      <Field>
        <Qualifier>Vector</Qualifier>
        <FieldQuantity>Magnetic</FieldQuantity>
      </Field>
    </Parameter>
    <Parameter>
      <Name>Spacecraft position</Name>
      <ParameterKey>R_gse</ParameterKey>
      <Description>Distance from the centre of Earth along each axis.</Description>
      <Units>km</Units>
      <CoordinateSystem>
        <CoordinateRepresentation>Cartesian</CoordinateRepresentation>
        <CoordinateSystemName>GSE</CoordinateSystemName>
      </CoordinateSystem>
      <Support>
        <Qualifier>Vector</Qualifier>
        <SupportQuantity>Positional</SupportQuantity>
      </Support>
    </Parameter>
    <Parameter>
      <Name>Quality flag</Name>
      <ParameterKey>flag</ParameterKey>
      <Description>From 0 (nominal) to 2 (unusable).</Description>
      <Support>
        <SupportQuantity>DataQuality</SupportQuantity>
      </Support>
    </Parameter>
  </NumericalData>
</Spase>
