<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Instrument>
    <ResourceID>spase://Sample/Instrument/PolarArc/Tromso/MAG</ResourceID>
    <ResourceHeader>
      <ResourceName>Tromsø ground magnetometer</ResourceName>
      <ReleaseDate>2022-07-19T12:00:00Z</ReleaseDate>
      <Description>
        A suspended fluxgate in a heated hut, checked each week against absolute measurements.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/StationOperations</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <InstrumentType>Magnetometer</InstrumentType>
    <InvestigationName>Polar Arc</InvestigationName>
    <ObservatoryID>spase://Sample/Observatory/PolarArc/Tromso</ObservatoryID>
  </Instrument>
</Spase>
