<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <NumericalData>
    <ResourceID>spase://Sample/NumericalData/PolarArc/Utqiagvik/Riometer/PT1M</ResourceID>
    <ResourceHeader>
      <ResourceName>Utqiaġvik cosmic noise absorption, 1 min</ResourceName>
      <DOI>https://doi.org/10.5072/sample.polararc-utqiagvik-riometer-pt1m</DOI>
      <ReleaseDate>2022-07-04T12:00:00Z</ReleaseDate>
      <Description>
        Absorption of 30 MHz radio noise in the lower ionosphere, a measure of particle
        precipitation over northern Alaska.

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
          <RightsIdentifier>CC0-1.0</RightsIdentifier>
          <RightsURI>https://spdx.org/licenses/CC0-1.0.html</RightsURI>
          <RightsName>Creative Commons Zero v1.0 Universal</RightsName>
        </Rights>
      </RightsList>
      <AccessURL>
        <Name>Files</Name>
        <URL>https://archive.example.org/data/polararc/utqiagvik/riometer/pt1m/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <AccessURL>
        <Name>HAPI server</Name>
        <URL>https://archive.example.org/hapi</URL>
        <Style>HAPI</Style>
        <ProductKey>POLARARC_UTQIAGVIK_RIOMETER_PT1M</ProductKey>
      </AccessURL>
      <Format>NetCDF</Format>
    </AccessInformation>
    <ProcessingLevel>Calibrated</ProcessingLevel>
    <ProviderName>Sample Polar Observatory</ProviderName>
    <InstrumentID>spase://Sample/Instrument/PolarArc/Utqiagvik/Riometer</InstrumentID>
    <MeasurementType>Waves.Passive</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>1995-08-15T00:00:00Z</StartDate>
        <StopDate>2016-05-31T23:59:59Z</StopDate>
      </TimeSpan>
      <Cadence>PT1M</Cadence>
    </TemporalDescription>
    <SpectralRange>RadioFrequency</SpectralRange>
    <ObservedRegion>Earth.NearSurface.Ionosphere.DRegion</ObservedRegion>
    <Keyword>polar cap absorption</Keyword>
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
      <Name>Absorption</Name>
      <ParameterKey>cna</ParameterKey>
      <Description>Relative to the quiet-day curve.</Description>
      <Units>dB</Units>
      <Wave>
        <WaveQuantity>Absorption</WaveQuantity>
      </Wave>
    </Parameter>
  </NumericalData>
</Spase>
