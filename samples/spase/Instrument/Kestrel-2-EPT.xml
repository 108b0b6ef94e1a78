<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Instrument>
    <ResourceID>spase://Sample/Instrument/Kestrel/2/EPT</ResourceID>
    <ResourceHeader>
      <ResourceName>Kestrel 2 energetic particle telescope</ResourceName>
      <ReleaseDate>2023-05-17T12:00:00Z</ReleaseDate>
      <Description>
        A stack of silicon detectors that counts electrons from 30 keV to 4 MeV.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <InstrumentType>EnergeticParticleInstrument</InstrumentType>
    <InvestigationName>Radiation belt particles</InvestigationName>
    <ObservatoryID>spase://Sample/Observatory/Kestrel/2</ObservatoryID>
  </Instrument>
</Spase>
