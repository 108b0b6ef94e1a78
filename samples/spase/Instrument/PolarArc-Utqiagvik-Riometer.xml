<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Instrument>
    <ResourceID>spase://Sample/Instrument/PolarArc/Utqiagvik/Riometer</ResourceID>
    <ResourceHeader>
      <ResourceName>Utqiaġvik riometer</ResourceName>
      <ReleaseDate>2024-09-21T12:00:00Z</ReleaseDate>
      <Description>
        A wide-beam receiver of cosmic radio noise at 30 MHz.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/StationOperations</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <InstrumentType>Riometer</InstrumentType>
    <InvestigationName>Polar Arc</InvestigationName>
    <ObservatoryID>spase://Sample/Observatory/PolarArc/Utqiagvik</ObservatoryID>
  </Instrument>
</Spase>
