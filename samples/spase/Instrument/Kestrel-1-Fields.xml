<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Instrument>
    <ResourceID>spase://Sample/Instrument/Kestrel/1/Fields</ResourceID>
    <ResourceHeader>
      <ResourceName>Kestrel 1 fields suite</ResourceName>
      <ReleaseDate>2022-04-16T12:00:00Z</ReleaseDate>
      <Description>
        Wire booms and search coils that share one receiver.

        * Electric field
        - Two 50 m booms in the spin plane
        - One axial boom
        * Magnetic field
        - Three search coils
        . Survey mode, to 4 kHz
        . Burst mode, to 12 kHz

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <InstrumentType>DoubleSphere</InstrumentType>
    <InstrumentType>SearchCoil</InstrumentType>
    <InvestigationName>Plasma waves</InvestigationName>
    <ObservatoryID>spase://Sample/Observatory/Kestrel/1</ObservatoryID>
  </Instrument>
</Spase>
