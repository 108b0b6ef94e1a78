<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Instrument>
    <ResourceID>spase://Sample/Instrument/Ochre/IMS</ResourceID>
    <ResourceHeader>
      <ResourceName>Ochre ion and neutral mass spectrometer</ResourceName>
      <ReleaseDate>2024-06-18T12:00:00Z</ReleaseDate>
      <Description>
        A quadrupole spectrometer for masses from 2 to 90 u.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <InstrumentType>MassSpectrometer</InstrumentType>
    <InvestigationName>Upper atmosphere composition</InvestigationName>
    <ObservatoryID>spase://Sample/Observatory/Ochre</ObservatoryID>
  </Instrument>
</Spase>
