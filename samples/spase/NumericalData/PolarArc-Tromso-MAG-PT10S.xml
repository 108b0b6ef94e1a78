<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Status>Ongoing</Status>
  <NumericalData>
    <ResourceID>spase://Sample/NumericalData/PolarArc/Tromso/MAG/PT10S</ResourceID>
    <ResourceHeader>
      <ResourceName>Tromsø ground magnetic field, 10 s</ResourceName>
      <DOI>https://doi.org/10.5072/sample.polararc-tromso-mag-pt10s</DOI>
      <ReleaseDate>2023-05-02T12:00:00Z</ReleaseDate>
      <Description>
        North, east and downward components of the geomagnetic field at Tromsø. Substorms show
        as sharp dips in the north component.

        This is a sample record: what it describes is made up.
      </Description>
      <PublicationInfo>
        <Authors>Sample station operations team</Authors>
        <PublicationDate>2021-05-01T00:00:00Z</PublicationDate>
        <PublishedBy>Sample Space Physics Archive</PublishedBy>
      </PublicationInfo>
      <Contact>
        <PersonID>spase://Sample/Person/StationOperations</PersonID>
        <Role>DataProducer</Role>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <AccessInformation>
      <RepositoryID>spase://Sample/Repository/Archive</RepositoryID>
      <Availability>Online</Availability>
      <AccessRights>Open</AccessRights>
      <RightsList>
        <Rights>
          <RightsIdentifierScheme>SPDX</RightsIdentifierScheme>
          <RightsIdentifier>CC-BY-4.0</RightsIdentifier>
          <RightsURI>https://spdx.org/licenses/CC-BY-4.0.html</RightsURI>
          <RightsName>Creative Commons Attribution 4.0 International</RightsName>
        </Rights>
      </RightsList>
      <AccessURL>
        <Name>Files</Name>
        <URL>https://archive.example.org/data/polararc/tromso/mag/pt10s/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <AccessURL>
        <Name>Files by FTP</Name>
        <URL>ftp://archive.example.org/data/polararc/tromso/mag/pt10s/</URL>
      </AccessURL>
      <AccessURL>
        <Name>HAPI server</Name>
        <URL>https://archive.example.org/hapi</URL>
        <Style>HAPI</Style>
        <ProductKey>POLARARC_TROMSO_MAG_PT10S</ProductKey>
      </AccessURL>
      <Format>Text.ASCII</Format>
      <Format>NetCDF</Format>
    </AccessInformation>
    <ProcessingLevel>Calibrated</ProcessingLevel>
    <ProviderName>Sample Polar Observatory</ProviderName>
    <InstrumentID>spase://Sample/Instrument/PolarArc/Tromso/MAG</InstrumentID>
    <MeasurementType>MagneticField</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>1987-01-01T00:00:00Z</StartDate>
        <RelativeStopDate>-P1D</RelativeStopDate>
      </TimeSpan>
      <Cadence>PT10S</Cadence>
    </TemporalDescription>
    <ObservedRegion>Earth.Surface</ObservedRegion>
    <ObservedRegion>Earth.NearSurface.AuroralRegion</ObservedRegion>
    <Keyword>geomagnetic storm</Keyword>
    <Keyword>substorm</Keyword>
    <Keyword>Arctic</Keyword>
    <Parameter>
      <Name>Time</Name>
      <ParameterKey>Epoch</ParameterKey>
      <Description>Middle of the interval, in UTC.</Description>
      <Support>
        <SupportQuantity>Temporal</SupportQuantity>
      </Support>
    </Parameter>
    <Parameter>
      <Name>Geomagnetic field</Name>
      <ParameterKey>B_ned</ParameterKey>
      <Description>North, east and down.</Description>
      <Units>nT</Units>
      <CoordinateSystem>
        <CoordinateRepresentation>Cartesian</CoordinateRepresentation>
        <CoordinateSystemName>LocalGeographic</CoordinateSystemName>
      </CoordinateSystem>
      <Field>
        <Qualifier>Vector</Qualifier>
        <FieldQuantity>Magnetic</FieldQuantity>
      </Field>
    </Parameter>
  </NumericalData>
</Spase>
