<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Status>Completed</Status>
  <NumericalData>
    <ResourceID>spase://Sample/NumericalData/Kestrel/2/EPT/PT1M</ResourceID>
    <ResourceHeader>
      <ResourceName>Kestrel 2 radiation belt electron flux, 1 min</ResourceName>
      <DOI>https://doi.org/10.5072/sample.kestrel-2-ept-pt1m</DOI>
      <ReleaseDate>2024-03-27T12:00:00Z</ReleaseDate>
      <Description>
        Spin-averaged flux of energetic electrons in the Van Allen belts.

        +-----------------------------------------------------+
        | Channel | Energy (keV) | Geometric factor (cm^2 sr) |
        |---------|--------------|----------------------------|
        | E1      | 30-100       | 0.01                       |
        | E2      | 100-500      | 0.02                       |
        | E3      | 500-4000     | 0.20                       |
        +-----------------------------------------------------+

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
        <URL>https://archive.example.org/data/kestrel/2/ept/pt1m/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <AccessURL>
        <Name>HAPI server</Name>
        <URL>https://archive.example.org/hapi</URL>
        <Style>HAPI</Style>
        <ProductKey>KESTREL_2_EPT_PT1M</ProductKey>
      </AccessURL>
      <Format>CDF</Format>
      <Format>HDF5</Format>
    </AccessInformation>
    <ProcessingLevel>Calibrated</ProcessingLevel>
    <ProviderName>Sample Space Physics Archive</ProviderName>
    <InstrumentID>spase://Sample/Instrument/Kestrel/2/EPT</InstrumentID>
    <MeasurementType>EnergeticParticles</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>2012-10-15T00:00:00Z</StartDate>
        <StopDate>2019-10-18T23:59:59Z</StopDate>
      </TimeSpan>
      <Cadence>PT1M</Cadence>
    </TemporalDescription>
    <ObservedRegion>Earth.Magnetosphere.RadiationBelt</ObservedRegion>
    <Keyword>radiation belts</Keyword>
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
      <Name>Electron flux</Name>
      <ParameterKey>FESA</ParameterKey>
      <Description>One value for each channel.</Description>
      <Caveats>Protons reach channel E3 where L &lt; 2.</Caveats>
      <Units>1/(cm^2 s sr keV)</Units>
      <Particle>
        <ParticleType>Electron</ParticleType>
        <ParticleQuantity>NumberFlux</ParticleQuantity>
      </Particle>
    </Parameter>
  </NumericalData>
</Spase>
