<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Status>Completed</Status>
  <NumericalData>
    <ResourceID>spase://Sample/NumericalData/Kestrel/1/Fields/PT6S</ResourceID>
    <ResourceHeader>
      <ResourceName>Kestrel 1 plasma wave spectra, 6 s</ResourceName>
      <DOI>https://doi.org/10.5072/sample.kestrel-1-fields-pt6s</DOI>
      <ReleaseDate>2023-02-26T12:00:00Z</ReleaseDate>
      <Description>
        Electric and magnetic power spectra in 64 bands from 2 Hz to 12 kHz, which show chorus,
        hiss and magnetosonic waves.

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
        <URL>https://archive.example.org/data/kestrel/1/fields/pt6s/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <AccessURL>
        <Name>HAPI server</Name>
        <URL>https://archive.example.org/hapi</URL>
        <Style>HAPI</Style>
        <ProductKey>KESTREL_1_FIELDS_PT6S</ProductKey>
      </AccessURL>
      <Format>CDF</Format>
    </AccessInformation>
    <ProcessingLevel>Calibrated</ProcessingLevel>
    <ProviderName>Sample Space Physics Archive</ProviderName>
    <InstrumentID>spase://Sample/Instrument/Kestrel/1/Fields</InstrumentID>
    <MeasurementType>Waves.Passive</MeasurementType>
    <MeasurementType>ElectricField</MeasurementType>
    <MeasurementType>MagneticField</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>2012-10-01T00:00:00Z</StartDate>
        <StopDate>2021-06-30T23:59:59Z</StopDate>
      </TimeSpan>
      <Cadence>PT6S</Cadence>
    </TemporalDescription>
    <SpectralRange>RadioFrequency</SpectralRange>
    <ObservedRegion>Earth.Magnetosphere.Plasmasphere</ObservedRegion>
    <ObservedRegion>Earth.Magnetosphere.Magnetotail</ObservedRegion>
    <Keyword>chorus</Keyword>
    <Keyword>whistler</Keyword>
    <Parameter>
      <Name>Time</Name>
      <ParameterKey>Epoch</ParameterKey>
      <Description>Middle of the interval, in UTC.</Description>
      <Support>
        <SupportQuantity>Temporal</SupportQuantity>
      </Support>
    </Parameter>
    <Parameter>
      <Name>Electric spectral density</Name>
      <ParameterKey>E_psd</ParameterKey>
      <Description>Sum over the spin-plane booms.</Description>
      <Units>(V/m)^2/Hz</Units>
      <Wave>
        <WaveType>PlasmaWaves</WaveType>
        <WaveQuantity>ACElectricField</WaveQuantity>
      </Wave>
    </Parameter>
    <Parameter>
      <Name>Magnetic spectral density</Name>
      <ParameterKey>B_psd</ParameterKey>
      <Description>Sum over the three coils.</Description>
      <Units>nT^2/Hz</Units>
      <Wave>
        <WaveType>PlasmaWaves</WaveType>
        <WaveQuantity>ACMagneticField</WaveQuantity>
      </Wave>
    </Parameter>
  </NumericalData>
</Spase>
