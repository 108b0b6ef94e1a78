<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://Sample/Observatory/Sentry</ResourceID>
    <ResourceHeader>
      <ResourceName>Sentry</ResourceName>
      <AlternateName>Solar Wind Sentry</AlternateName>
      <ReleaseDate>2022-04-04T12:00:00Z</ReleaseDate>
      <Description>
        A spinning spacecraft in a halo orbit about the first Lagrange point, 1.5 million km
        sunward of Earth. It meets the solar wind about an hour before the magnetosphere does,
        and watches the corona for the eruptions that disturb it.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
      <InformationURL>
        <Name>Mission pages</Name>
        <URL>https://sentry.example.org/</URL>
      </InformationURL>
    </ResourceHeader>
    <Location>
      <ObservatoryRegion>Heliosphere.NearEarth</ObservatoryRegion>
    </Location>
    <OperatingSpan>
      <StartDate>1998-02-10T00:00:00Z</StartDate>
    </OperatingSpan>
  </Observatory>
</Spase>
