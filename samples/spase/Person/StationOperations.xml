<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Person>
    <ResourceID>spase://Sample/Person/StationOperations</ResourceID>
    <PersonName>Sample station operations team</PersonName>
    <OrganizationName>Sample Polar Observatory</OrganizationName>
    <Email>stations@example.org</Email>
    <Note>A sample record: the team that runs the sample ground stations.</Note>
  </Person>
</Spase>
