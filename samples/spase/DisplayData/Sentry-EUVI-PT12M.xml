<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Status>Completed</Status>
  <DisplayData>
    <ResourceID>spase://Sample/DisplayData/Sentry/EUVI/PT12M</ResourceID>
    <ResourceHeader>
      <ResourceName>Sentry extreme ultraviolet images of the Sun</ResourceName>
      <DOI>https://doi.org/10.5072/sample.sentry-euvi-pt12m</DOI>
      <ReleaseDate>2022-01-25T12:00:00Z</ReleaseDate>
      <Description>
        Full-disc images of the corona, showing flares, coronal holes and the onset of mass
        ejections.

        +---------------------------------------+
        | Band (nm) | Ion    | Temperature (MK) |
        |-----------|--------|------------------|
        | 17.1      | Fe IX  | 0.8              |
        | 19.5      | Fe XII | 1.5              |
        | 30.4      | He II  | 0.08             |
        +---------------------------------------+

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
        <URL>https://archive.example.org/data/sentry/euvi/pt12m/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <Format>FITS</Format>
      <Format>JPEG</Format>
    </AccessInformation>
    <ProcessingLevel>Calibrated</ProcessingLevel>
    <ProviderName>Sample Space Physics Archive</ProviderName>
    <InstrumentID>spase://Sample/Instrument/Sentry/EUVI</InstrumentID>
    <MeasurementType>ImageIntensity</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>1998-04-01T00:00:00Z</StartDate>
        <StopDate>2018-12-31T23:59:59Z</StopDate>
      </TimeSpan>
      <Cadence>PT12M</Cadence>
    </TemporalDescription>
    <SpectralRange>ExtremeUltraviolet</SpectralRange>
    <ObservedRegion>Sun.Corona</ObservedRegion>
    <ObservedRegion>Sun.TransitionRegion</ObservedRegion>
    <Keyword>solar flare</Keyword>
    <Keyword>coronal hole</Keyword>
  </DisplayData>
</Spase>
