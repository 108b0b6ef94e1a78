<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Software>
    <ResourceID>spase://Sample/Software/ShockFinder</ResourceID>
    <ResourceHeader>
      <ResourceName>Shock finder</ResourceName>
      <ReleaseDate>2024-12-09T12:00:00Z</ReleaseDate>
      <Description>
        A Python library that finds shocks in solar wind time series and fits their normals.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <SoftwareVersion>2.1</SoftwareVersion>
    <ApplicationInterface>API</ApplicationInterface>
    <ApplicationInterface>CLI</ApplicationInterface>
    <CodeLanguage>Python</CodeLanguage>
    <Prerequisites>Python 3.11 or newer</Prerequisites>
    <ExecutionEnvironment>
      <OperatingSystem>Linux</OperatingSystem>
      <Installer>
        <URL>https://code.example.org/shock-finder</URL>
      </Installer>
    </ExecutionEnvironment>
  </Software>
</Spase>
