<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <DisplayData>
    <ResourceID>spase://Sample/DisplayData/PolarArc/Svalbard/ASI/PT30S</ResourceID>
    <ResourceHeader>
      <ResourceName>Svalbard all-sky images of the aurora</ResourceName>
      <DOI>https://doi.org/10.5072/sample.polararc-svalbard-asi-pt30s</DOI>
      <ReleaseDate>2024-06-03T12:00:00Z</ReleaseDate>
      <Description>
        Images of the aurora at 557.7 and 630.0 nm, taken from November to February when the Sun
        is more than 12 degrees below the horizon.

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
        <URL>https://archive.example.org/data/polararc/svalbard/asi/pt30s/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <Format>PNG</Format>
    </AccessInformation>
    <ProcessingLevel>Raw</ProcessingLevel>
    <ProviderName>Sample Polar Observatory</ProviderName>
    <InstrumentID>spase://Sample/Instrument/PolarArc/Svalbard/ASI</InstrumentID>
    <MeasurementType>ImageIntensity</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>2001-11-01T00:00:00Z</StartDate>
        <StopDate>2023-02-28T23:59:59Z</StopDate>
      </TimeSpan>
      <Cadence>PT30S</Cadence>
    </TemporalDescription>
    <SpectralRange>Optical</SpectralRange>
    <ObservedRegion>Earth.NearSurface.AuroralRegion</ObservedRegion>
    <ObservedRegion>Earth.NearSurface.PolarCap</ObservedRegion>
    <SpatialCoverage>
      <CoordinateSystem>
        <CoordinateRepresentation>Spherical</CoordinateRepresentation>
        <CoordinateSystemName>GEO</CoordinateSystemName>
      </CoordinateSystem>
      <NorthernmostLatitude>83</NorthernmostLatitude>
      <SouthernmostLatitude>73</SouthernmostLatitude>
      <EasternmostLongitude>40</EasternmostLongitude>
      <WesternmostLongitude>-8</WesternmostLongitude>
    </SpatialCoverage>
    <Keyword>aurora</Keyword>
    <Keyword>cusp</Keyword>
    <Keyword>Arctic</Keyword>
  </DisplayData>
</Spase>
