<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://Sample/Observatory/Kestrel/2</ResourceID>
    <ResourceHeader>
      <ResourceName>Kestrel 2</ResourceName>
      <ReleaseDate>2022-07-07T12:00:00Z</ReleaseDate>
      <Description>
        The trailing spacecraft of the Kestrel pair, between 100 and 5,000 km behind the first.
        It carries the particle telescopes.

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
      <StopDate>2019-10-18T23:59:59Z</StopDate>
    </OperatingSpan>
  </Observatory>
</Spase>
