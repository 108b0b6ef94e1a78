<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://Sample/Observatory/PolarArc/Tromso</ResourceID>
    <ResourceHeader>
      <ResourceName>Polar Arc Tromsø station</ResourceName>
      <ReleaseDate>2022-10-10T12:00:00Z</ReleaseDate>
      <Description>
        A station in northern Norway, under the auroral oval on most nights.

        +-----------------------------------+
        | Property  | Value | Units         |
        |-----------|-------|---------------|
        | Latitude  | 69.66 | degrees north |
        | Longitude | 18.94 | degrees east  |
        | Elevation | 105   | m             |
        +-----------------------------------+

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/StationOperations</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <ObservatoryGroupID>spase://Sample/Observatory/PolarArc</ObservatoryGroupID>
    <Location>
      <ObservatoryRegion>Earth.Surface</ObservatoryRegion>
      <CoordinateSystemName>GEO</CoordinateSystemName>
      <Latitude>69.66</Latitude>
      <Longitude>18.94</Longitude>
      <Elevation>105</Elevation>
    </Location>
    <OperatingSpan>
      <StartDate>1987-01-01T00:00:00Z</StartDate>
    </OperatingSpan>
  </Observatory>
</Spase>
