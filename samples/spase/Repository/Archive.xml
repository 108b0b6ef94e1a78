<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Repository>
    <ResourceID>spase://Sample/Repository/Archive</ResourceID>
    <ResourceHeader>
      <ResourceName>Sample Space Physics Archive</ResourceName>
      <ReleaseDate>2023-02-02T12:00:00Z</ReleaseDate>
      <Description>
        Keeps solar, heliospheric and geospace data, and serves them as files and through HAPI.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <AccessURL>
      <URL>https://archive.example.org/</URL>
    </AccessURL>
  </Repository>
</Spase>
