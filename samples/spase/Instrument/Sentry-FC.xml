<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Instrument>
    <ResourceID>spase://Sample/Instrument/Sentry/FC</ResourceID>
    <ResourceHeader>
      <ResourceName>Sentry Faraday cup</ResourceName>
      <ReleaseDate>2023-02-14T12:00:00Z</ReleaseDate>
      <Description>
        A sunward-facing cup that sweeps from 150 V to 8 kV to measure solar wind protons and
        alpha particles.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <InstrumentType>FaradayCup</InstrumentType>
    <InvestigationName>Solar wind plasma</InvestigationName>
    <ObservatoryID>spase://Sample/Observatory/Sentry</ObservatoryID>
  </Instrument>
</Spase>
