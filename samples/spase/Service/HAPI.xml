<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Service>
    <ResourceID>spase://Sample/Service/HAPI</ResourceID>
    <ResourceHeader>
      <ResourceName>Sample archive HAPI server</ResourceName>
      <ReleaseDate>2024-03-03T12:00:00Z</ReleaseDate>
      <Description>
        Streams any time series of the archive as CSV or JSON, cut to a time range and a choice
        of parameters.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <AccessURL>
      <Name>HAPI server</Name>
      <URL>https://archive.example.org/hapi</URL>
      <Style>HAPI</Style>
    </AccessURL>
  </Service>
</Spase>
