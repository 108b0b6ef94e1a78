<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Catalog>
    <ResourceID>spase://Sample/Catalog/Sentry/Shocks</ResourceID>
    <ResourceHeader>
      <ResourceName>Sentry list of interplanetary shocks</ResourceName>
      <ReleaseDate>2024-09-06T12:00:00Z</ReleaseDate>
      <Description>
        Shocks that passed Sentry, with their time of arrival, normal and Mach number. An event
        is listed when all of these jump within two minutes:

        * field strength, by 20% or more
        * proton density, by 20% or more
        * speed, by 20 km/s or more

        This is a sample record: what it describes is made up.
      </Description>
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
        <URL>https://archive.example.org/data/sentry/shocks/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <Format>CSV</Format>
      <Format>VOTable</Format>
    </AccessInformation>
    <InstrumentID>spase://Sample/Instrument/Sentry/MAG</InstrumentID>
    <InstrumentID>spase://Sample/Instrument/Sentry/FC</InstrumentID>
    <PhenomenonType>InterplanetaryShock</PhenomenonType>
    <TimeSpan>
      <StartDate>1998-03-01T00:00:00Z</StartDate>
      <StopDate>2023-12-31T23:59:59Z</StopDate>
    </TimeSpan>
    <Keyword>space weather</Keyword>
    <InputResourceID>spase://Sample/NumericalData/Sentry/MAG/PT16S</InputResourceID>
    <InputResourceID>spase://Sample/NumericalData/Sentry/FC/PT1M</InputResourceID>
  </Catalog>
</Spase>
