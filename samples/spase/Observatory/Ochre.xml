<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://Sample/Observatory/Ochre</ResourceID>
    <ResourceHeader>
      <ResourceName>Ochre Mars orbiter</ResourceName>
      <ReleaseDate>2023-08-08T12:00:00Z</ReleaseDate>
      <Description>
        An orbiter that dipped to 140 km on every pass to measure how Mars loses its atmosphere.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <Location>
      <ObservatoryRegion>Mars</ObservatoryRegion>
    </Location>
    <OperatingSpan>
      <StartDate>2006-03-12T00:00:00Z</StartDate>
      <StopDate>2014-11-02T23:59:59Z</StopDate>
    </OperatingSpan>
  </Observatory>
</Spase>
