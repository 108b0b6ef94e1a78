<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <NumericalData>
    <ResourceID>spase://Sample/NumericalData/Ochre/IMS/PT4S</ResourceID>
    <ResourceHeader>
      <ResourceName>Ochre densities in the upper atmosphere of Mars, 4 s</ResourceName>
      <DOI>https://doi.org/10.5072/sample.ochre-ims-pt4s</DOI>
      <ReleaseDate>2022-04-01T12:00:00Z</ReleaseDate>
      <Description>
        Densities of carbon dioxide and molecular oxygen ions along each pass below 500 km.

        This is a sample record: what it describes is made up.
      </Description>
      <PublicationInfo>
        <Authors>Sample data team</Authors>
        <PublicationDate>2021-05-01T00:00:00Z</PublicationDate>
        <PublishedBy>Sample Space Physics Archive</PublishedBy>
      </PublicationInfo>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>DataProducer</Role>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <AccessInformation>
      <RepositoryID>spase://Sample/Repository/Archive</RepositoryID>
      <Availability>Online</Availability>
      <AccessRights>PartiallyRestricted</AccessRights>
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
        <URL>https://archive.example.org/data/ochre/ims/pt4s/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <Format>CSV</Format>
    </AccessInformation>
    <ProcessingLevel>Calibrated</ProcessingLevel>
    <ProviderName>Sample Space Physics Archive</ProviderName>
    <InstrumentID>spase://Sample/Instrument/Ochre/IMS</InstrumentID>
    <MeasurementType>NeutralGas</MeasurementType>
    <MeasurementType>IonComposition</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>2006-09-01T00:00:00Z</StartDate>
        <StopDate>2014-11-02T23:59:59Z</StopDate>
      </TimeSpan>
      <Cadence>PT4S</Cadence>
    </TemporalDescription>
    <ObservedRegion>Mars</ObservedRegion>
    <Keyword>atmospheric escape</Keyword>
    <Parameter>
      <Name>Time</Name>
      <ParameterKey>Epoch</ParameterKey>
      <Description>Middle of the interval, in UTC.</Description>
      <Support>
        <SupportQuantity>Temporal</SupportQuantity>
      </Support>
    </Parameter>
    <Parameter>
      <Name>Carbon dioxide density</Name>
      <ParameterKey>n_co2</ParameterKey>
      <Description>Background removed.</Description>
      <Units>cm^-3</Units>
      <Particle>
        <ParticleType>Molecule</ParticleType>
        <ParticleQuantity>NumberDensity</ParticleQuantity>
      </Particle>
    </Parameter>
    <Parameter>
      <Name>Molecular oxygen ion density</Name>
      <ParameterKey>n_o2p</ParameterKey>
      <Description>Corrected for spacecraft potential.</Description>
      <Units>cm^-3</Units>
      <Particle>
        <ParticleType>Ion</ParticleType>
        <ParticleQuantity>NumberDensity</ParticleQuantity>
      </Particle>
    </Parameter>
  </NumericalData>
</Spase>
