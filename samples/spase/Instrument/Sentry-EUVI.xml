<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Instrument>
    <ResourceID>spase://Sample/Instrument/Sentry/EUVI</ResourceID>
    <ResourceHeader>
      <ResourceName>Sentry extreme ultraviolet imager</ResourceName>
      <ReleaseDate>2024-03-15T12:00:00Z</ReleaseDate>
      <Description>
        A telescope that images the whole solar disc and low corona in three narrow bands.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <InstrumentType>Imager</InstrumentType>
    <InvestigationName>Coronal imaging</InvestigationName>
    <ObservatoryID>spase://Sample/Observatory/Sentry</ObservatoryID>
  </Instrument>
</Spase>
