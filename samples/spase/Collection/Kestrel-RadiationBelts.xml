<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Collection>
    <ResourceID>spase://Sample/Collection/Kestrel/RadiationBelts</ResourceID>
    <ResourceHeader>
      <ResourceName>Kestrel radiation belt collection</ResourceName>
      <ReleaseDate>2022-10-07T12:00:00Z</ReleaseDate>
      <Description>
        Wave and particle data that are used together to study how chorus accelerates electrons.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <AccessInformation>
      <RepositoryID>spase://Sample/Repository/Archive</RepositoryID>
      <Availability>Online</Availability>
      <AccessRights>Open</AccessRights>
      <RightsList>
        <Rights>
          <RightsIdentifierScheme>SPDX</RightsIdentifierScheme>
          <RightsIdentifier>CC-BY-4.0</RightsIdentifier>
          <RightsURI>https://spdx.org/licenses/CC-BY-4.0.html</RightsURI>
          <RightsName>Creative Commons Attribution 4.0 International</RightsName>
        </Rights>
      </RightsList>
      <AccessURL>
        <Name>Files</Name>
        <URL>https://archive.example.org/data/kestrel/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <Format>CDF</Format>
    </AccessInformation>
    <Member>
      <ResourceName>Plasma wave spectra</ResourceName>
      <MemberID>spase://Sample/NumericalData/Kestrel/1/Fields/PT6S</MemberID>
    </Member>
    <Member>
      <ResourceName>Electron flux</ResourceName>
      <MemberID>spase://Sample/NumericalData/Kestrel/2/EPT/PT1M</MemberID>
    </Member>
  </Collection>
</Spase>
