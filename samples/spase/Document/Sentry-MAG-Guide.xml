<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Document>
    <ResourceID>spase://Sample/Document/Sentry/MAG/Guide</ResourceID>
    <ResourceHeader>
      <ResourceName>Guide to Sentry magnetic field data</ResourceName>
      <ReleaseDate>2023-11-08T12:00:00Z</ReleaseDate>
      <Description>
        Explains the coordinate systems, the calibration and the quality flags, with worked
        examples.

        This is a sample record: what it describes is made up.
      </Description>
      <Contact>
        <PersonID>spase://Sample/Person/DataTeam</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
      <Association>
        <AssociationID>spase://Sample/NumericalData/Sentry/MAG/PT16S</AssociationID>
        <AssociationType>Other</AssociationType>
      </Association>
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
        <URL>https://archive.example.org/data/sentry/guide/</URL>
        <Style>Listing</Style>
      </AccessURL>
      <Format>PDF</Format>
    </AccessInformation>
    <DocumentType>TechnicalNote</DocumentType>
    <MIMEType>application/pdf</MIMEType>
  </Document>
</Spase>
