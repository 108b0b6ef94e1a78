<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://Sample/Observatory/PolarArc/Utqiagvik</ResourceID>
    <ResourceHeader>
      <ResourceName>Polar Arc Utqiaġvik station</ResourceName>
      <ReleaseDate>2024-12-12T12:00:00Z</ReleaseDate>
      <Description>
        A station on the Arctic coast of Alaska, at the poleward edge of the auroral oval.

        +------------------------------------+
        | Property  | Value  | Units         |
        |-----------|--------|---------------|
        | Latitude  | 71.32  | degrees north |
        | Longitude | 203.38 | degrees east  |
        | Elevation | 12     | m             |
        +------------------------------------+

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
      <Latitude>71.32</Latitude>
      <Longitude>203.38</Longitude>
      <Elevation>12</Elevation>
    </Location>
    <OperatingSpan>
      <StartDate>1995-08-15T00:00:00Z</StartDate>
    </OperatingSpan>
  </Observatory>
</Spase>
