<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://Sample/Observatory/Kestrel</ResourceID>
    <ResourceHeader>
      <ResourceName>Kestrel constellation</ResourceName>
      <ReleaseDate>2023-05-05T12:00:00Z</ReleaseDate>
      <Description>
        Two identical spacecraft that fly in formation through the magnetosphere, so that
        changes in time can be told from structures in space.

        +--------------------------------------------------------+
        | Phase | Years     | Apogee (Re) | Target               |
        |-------|-----------|-------------|----------------------|
        | 1     | 2012-2014 | 6           | Radiation belts      |
        | 2     | 2015-2017 | 12          | Dayside magnetopause |
        | 3     | 2018-2021 | 25          | Magnetotail          |
        +--------------------------------------------------------+

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <Location>
      <ObservatoryRegion>Earth.Magnetosphere</ObservatoryRegion>
    </Location>
    <OperatingSpan>
      <StartDate>2012-09-01T00:00:00Z</StartDate>
      <StopDate>2021-06-30T23:59:59Z</StopDate>
    </OperatingSpan>
  </Observatory>
</Spase>
