<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <NumericalOutput>
    <ResourceID>spase://Sample/NumericalOutput/Storms/PT1H</ResourceID>
    <ResourceHeader>
      <ResourceName>Modelled storm-time ring current index, hourly</ResourceName>
      <DOI>https://doi.org/10.5072/sample.storms-pt1h</DOI>
      <ReleaseDate>2023-08-05T12:00:00Z</ReleaseDate>
      <Description>
        An index of geomagnetic storm strength, computed from the upstream solar wind with an
        empirical model of the ring current.

        This is a sample record: what it describes is made up.
      </Description>
      <PublicationInfo>
        <Authors>Sample data team</Authors>
        <PublicationDate>2021-05-01T00:00:00Z</PublicationDate>
        <PublishedBy>Sample Space Physics Archive</PublishedBy>
      </PublicationInfo>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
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
          <RightsIdentifier>CC0-1.0</RightsIdentifier>
          <RightsURI>https://spdx.org/licenses/CC0-1.0.html</RightsURI>
          <RightsName>Creative Commons Zero v1.0 Universal</RightsName>
        </Rights>
      </RightsList>
      <AccessURL>
        <Name>Files</Name>
        <URL>https://archive.example.org/data/storms/pt1h/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <AccessURL>
        <Name>HAPI server</Name>
        <URL>https://archive.example.org/hapi</URL>
        <Style>HAPI</Style>
        <ProductKey>STORMS_PT1H</ProductKey>
      </AccessURL>
      <Format>CSV</Format>
    </AccessInformation>
    <ProcessingLevel>ValueAdded</ProcessingLevel>
    <MeasurementType>ActivityIndex</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>1998-03-01T00:00:00Z</StartDate>
        <StopDate>2024-12-31T23:59:59Z</StopDate>
      </TimeSpan>
      <Cadence>PT1H</Cadence>
    </TemporalDescription>
    <ModeledRegion>Earth.Magnetosphere.RingCurrent</ModeledRegion>
    <Keyword>geomagnetic storm</Keyword>
    <Keyword>space weather</Keyword>
    <InputResourceID>spase://Sample/NumericalData/Sentry/MAG/PT16S</InputResourceID>
    <InputResourceID>spase://Sample/NumericalData/Sentry/FC/PT1M</InputResourceID>
    <Parameter>
      <Name>Time</Name>
      <ParameterKey>Epoch</ParameterKey>
      <Description>Middle of the interval, in UTC.</Description>
      <Support>
        <SupportQuantity>Temporal</SupportQuantity>
      </Support>
    </Parameter>
    <Parameter>
      <Name>Storm index</Name>
      <ParameterKey>index</ParameterKey>
      <Description>Below -100 nT in an intense storm.</Description>
      <Units>nT</Units>
      <Field>
        <Qualifier>Scalar</Qualifier>
        <FieldQuantity>Magnetic</FieldQuantity>
      </Field>
    </Parameter>
  </NumericalOutput>
</Spase>
