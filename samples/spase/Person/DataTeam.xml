<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Person>
    <ResourceID>spase://Sample/Person/DataTeam</ResourceID>
    <PersonName>Sample data team</PersonName>
    <OrganizationName>Sample Space Physics Archive</OrganizationName>
    <Email>data@example.org</Email>
    <Note>A sample record: the team that answers questions about the sample datasets.</Note>
  </Person>
</Spase>
