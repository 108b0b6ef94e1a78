<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Instrument>
    <ResourceID>spase://Sample/Instrument/PolarArc/Svalbard/ASI</ResourceID>
    <ResourceHeader>
      <ResourceName>Svalbard all-sky imager</ResourceName>
      <ReleaseDate>2023-08-20T12:00:00Z</ReleaseDate>
      <Description>
        A fish-eye camera with filters for the green and red lines of atomic oxygen.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/StationOperations</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <InstrumentType>Imager</InstrumentType>
    <InvestigationName>Polar Arc</InvestigationName>
    <ObservatoryID>spase://Sample/Observatory/PolarArc/Svalbard</ObservatoryID>
  </Instrument>
</Spase>
