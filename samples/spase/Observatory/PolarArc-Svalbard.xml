<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://Sample/Observatory/PolarArc/Svalbard</ResourceID>
    <ResourceHeader>
      <ResourceName>Polar Arc Svalbard station</ResourceName>
      <ReleaseDate>2023-11-11T12:00:00Z</ReleaseDate>
      <Description>
        A station near Longyearbyen, where the polar night is dark enough to see the dayside
        aurora at noon.

        +-----------------------------------+
        | Property  | Value | Units         |
        |-----------|-------|---------------|
        | Latitude  | 78.15 | degrees north |
        | Longitude | 16.04 | degrees east  |
        | Elevation | 520   | m             |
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
      <Latitude>78.15</Latitude>
      <Longitude>16.04</Longitude>
      <Elevation>520</Elevation>
    </Location>
    <OperatingSpan>
      <StartDate>2001-11-01T00:00:00Z</StartDate>
    </OperatingSpan>
  </Observatory>
</Spase>
