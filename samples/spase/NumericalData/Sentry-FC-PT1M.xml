<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Status>Ongoing</Status>
  <NumericalData>
    <ResourceID>spase://Sample/NumericalData/Sentry/FC/PT1M</ResourceID>
    <ResourceHeader>
      <ResourceName>Sentry solar wind plasma moments, 1 min</ResourceName>
      <DOI>https://doi.org/10.5072/sample.sentry-fc-pt1m</DOI>
      <ReleaseDate>2024-12-24T12:00:00Z</ReleaseDate>
      <Description>
        Density, velocity and temperature of solar wind ions, from fits to each sweep of the
        Faraday cup.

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
          <RightsIdentifier>CC0-1.0</RightsIdentifier>
          <RightsURI>https://spdx.org/licenses/CC0-1.0.html</RightsURI>
          <RightsName>Creative Commons Zero v1.0 Universal</RightsName>
        </Rights>
      </RightsList>
      <AccessURL>
        <Name>Files</Name>
        <URL>https://archive.example.org/data/sentry/fc/pt1m/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <AccessURL>
        <Name>HAPI server</Name>
        <URL>https://archive.example.org/hapi</URL>
        <Style>HAPI</Style>
        <ProductKey>SENTRY_FC_PT1M</ProductKey>
      </AccessURL>
      <Format>CDF</Format>
      <Format>CSV</Format>
    </AccessInformation>
    <ProcessingLevel>Calibrated</ProcessingLevel>
    <ProviderName>Sample Space Physics Archive</ProviderName>
    <InstrumentID>spase://Sample/Instrument/Sentry/FC</InstrumentID>
    <MeasurementType>ThermalPlasma</MeasurementType>
    <MeasurementType>IonComposition</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>1998-03-01T00:00:00Z</StartDate>
        <RelativeStopDate>-P14D</RelativeStopDate>
      </TimeSpan>
      <Cadence>PT1M</Cadence>
    </TemporalDescription>
    <ObservedRegion>Heliosphere.NearEarth</ObservedRegion>
    <Caveats>
      Speeds above 1,200 km/s are beyond the sweep, and are lower limits.
    </Caveats>
    <Keyword>solar wind</Keyword>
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
      <Name>Proton density</Name>
      <ParameterKey>Np</ParameterKey>
      <Description>From a Maxwellian fit.</Description>
      <Units>cm^-3</Units>
      <Particle>
        <ParticleType>Proton</ParticleType>
        <ParticleQuantity>NumberDensity</ParticleQuantity>
      </Particle>
    </Parameter>
    <Parameter>
      <Name>Solar wind velocity</Name>
      <ParameterKey>Vp</ParameterKey>
      <Description>Corrected for the motion of Earth.</Description>
      <Units>km/s</Units>
      <CoordinateSystem>
        <CoordinateRepresentation>Cartesian</CoordinateRepresentation>
        <CoordinateSystemName>GSE</CoordinateSystemName>
      </CoordinateSystem>
      <Particle>
        <ParticleType>Proton</ParticleType>
        <ParticleQuantity>FlowVelocity</ParticleQuantity>
      </Particle>
    </Parameter>
    <Parameter>
      <Name>Proton temperature</Name>
      <ParameterKey>Tp</ParameterKey>
      <Description>Along the Sun line.</Description>
      <Units>K</Units>
      <Particle>
        <ParticleType>Proton</ParticleType>
        <ParticleQuantity>Temperature</ParticleQuantity>
      </Particle>
    </Parameter>
    <Parameter>
      <Name>Alpha particle density</Name>
      <ParameterKey>Na</ParameterKey>
      <Description>Given when the two peaks are apart.</Description>
      <Units>cm^-3</Units>
      <Particle>
        <ParticleType>AlphaParticle</ParticleType>
        <ParticleQuantity>NumberDensity</ParticleQuantity>
      </Particle>
    </Parameter>
  </NumericalData>
</Spase>
