<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://Sample/Observatory/Kestrel/1</ResourceID>
    <ResourceHeader>
      <ResourceName>Kestrel 1</ResourceName>
      <ReleaseDate>2024-06-06T12:00:00Z</ReleaseDate>
      <Description>
        The leading spacecraft of the Kestrel pair. It carries the fields instruments.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <ObservatoryGroupID>spase://Sample/Observatory/Kestrel</ObservatoryGroupID>
    <Location>
      <ObservatoryRegion>Earth.Magnetosphere</ObservatoryRegion>
    </Location>
    <OperatingSpan>
      <StartDate>2012-09-01T00:00:00Z</StartDate>
      <StopDate>2021-06-30T23:59:59Z</StopDate>
    </OperatingSpan>
  </Observatory>
</Spase>
