<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Status>Deprecated</Status>
  <NumericalData>
    <ResourceID>spase://Sample/NumericalData/Sentry/MAG/Preliminary/PT5M</ResourceID>
    <ResourceHeader>
      <ResourceName>Sentry preliminary magnetic field, 5 min</ResourceName>
      <ReleaseDate>2023-11-23T12:00:00Z</ReleaseDate>
      <Description>
        Quick-look averages made with pre-launch offsets. The calibrated 16 s series replaces
        them.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>DataProducer</Role>
        <Role>GeneralContact</Role>
      </Contact>
      <Association>
        <AssociationID>spase://Sample/NumericalData/Sentry/MAG/PT16S</AssociationID>
        <AssociationType>SupersededBy</AssociationType>
      </Association>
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
        <URL>https://archive.example.org/data/sentry/mag/preliminary/pt5m/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <Format>Text.ASCII</Format>
    </AccessInformation>
    <ProcessingLevel>Uncalibrated</ProcessingLevel>
    <ProviderName>Sample Space Physics Archive</ProviderName>
    <InstrumentID>spase://Sample/Instrument/Sentry/MAG</InstrumentID>
    <MeasurementType>MagneticField</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>1998-02-10T00:00:00Z</StartDate>
        <StopDate>2009-12-31T23:59:59Z</StopDate>
      </TimeSpan>
      <Cadence>PT5M</Cadence>
    </TemporalDescription>
    <ObservedRegion>Heliosphere.NearEarth</ObservedRegion>
    <Keyword>solar wind</Keyword>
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
  </NumericalData>
</Spase>
