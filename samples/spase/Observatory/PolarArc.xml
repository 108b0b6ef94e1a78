<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://Sample/Observatory/PolarArc</ResourceID>
    <ResourceHeader>
      <ResourceName>Polar Arc network</ResourceName>
      <ReleaseDate>2024-09-09T12:00:00Z</ReleaseDate>
      <Description>
        Ground stations under the auroral ovals and polar caps of both hemispheres, with common
        timing and calibration.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/StationOperations</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <Location>
      <ObservatoryRegion>Earth.Surface</ObservatoryRegion>
    </Location>
    <OperatingSpan>
      <StartDate>1987-01-01T00:00:00Z</StartDate>
    </OperatingSpan>
  </Observatory>
</Spase>
