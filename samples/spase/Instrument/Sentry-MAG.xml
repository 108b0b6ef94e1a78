<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Instrument>
    <ResourceID>spase://Sample/Instrument/Sentry/MAG</ResourceID>
    <ResourceHeader>
      <ResourceName>Sentry fluxgate magnetometer</ResourceName>
      <ReleaseDate>2022-01-13T12:00:00Z</ReleaseDate>
      <Description>
        Two triaxial fluxgate sensors on a 4 m boom. The range changes by itself with the
        strength of the field.

        +-------------------------------------------+
        | Range | Full scale (nT) | Resolution (nT) |
        |-------|-----------------|-----------------|
        | 0     | 16              | 0.004           |
        | 1     | 256             | 0.06            |
        | 2     | 65536           | 16              |
        +-------------------------------------------+

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <InstrumentType>Magnetometer</InstrumentType>
    <InvestigationName>Interplanetary magnetic field</InvestigationName>
    <ObservatoryID>spase://Sample/Observatory/Sentry</ObservatoryID>
  </Instrument>
</Spase>
