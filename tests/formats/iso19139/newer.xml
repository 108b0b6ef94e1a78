<?xml version="1.0" encoding="UTF-8"?>
<MD_Metadata xmlns="http://standards.iso.org/iso/19115/-3/mdb/2.0" xmlns:gml="http://www.opengis.net/gml/3.2">
  <metadataIdentifier><MD_Identifier><code><CharacterString>reed-beds</CharacterString></code></MD_Identifier></metadataIdentifier>
  <defaultLocale><PT_Locale id="EN"><language><LanguageCode codeListValue="eng"/></language></PT_Locale></defaultLocale>
  <parentMetadata uuidref="wetlands"/>
  <metadataScope><MD_MetadataScope><resourceScope><MD_ScopeCode codeListValue="series"/></resourceScope></MD_MetadataScope></metadataScope>
  <dateInfo><CI_Date><date><Date>2031-01-01</Date></date><dateType><CI_DateTypeCode codeListValue="nextUpdate"/></dateType></CI_Date></dateInfo>
  <dateInfo><CI_Date><date><Date>2021-06-07</Date></date><dateType><CI_DateTypeCode codeListValue="revision"/></dateType></CI_Date></dateInfo>
  <otherLocale><PT_Locale id="L2"><language><LanguageCode codeListValue="fra"/></language></PT_Locale></otherLocale>
  <identificationInfo><MD_DataIdentification>
    <citation><CI_Citation>
      <title><PT_FreeText>
        <textGroup><LocalisedCharacterString locale="#L2">Roselières</LocalisedCharacterString></textGroup>
        <textGroup><LocalisedCharacterString locale="#EN">Reed beds</LocalisedCharacterString></textGroup>
      </PT_FreeText></title>
      <citedResponsibleParty><CI_Responsibility>
        <role><CI_RoleCode codeListValue="author"/></role>
        <party><CI_Organisation>
          <name><CharacterString>Example Marsh Office</CharacterString></name>
          <individual><CI_Individual>
            <name><CharacterString>Example, A.</CharacterString></name>
            <partyIdentifier><MD_Identifier><code><CharacterString>https://orcid.org/0000-0000-0000-0001</CharacterString></code></MD_Identifier></partyIdentifier>
          </CI_Individual></individual>
          <individual><CI_Individual><name><CharacterString>Example, B.</CharacterString></name></CI_Individual></individual>
        </CI_Organisation></party>
        <party><CI_Organisation><name><CharacterString>Example Trust</CharacterString></name></CI_Organisation></party>
      </CI_Responsibility></citedResponsibleParty>
    </CI_Citation></citation>
    <abstract><CharacterString>Outlines of reed beds.</CharacterString></abstract>
    <temporalResolution><TM_PeriodDuration>P1D</TM_PeriodDuration></temporalResolution>
    <extent><EX_Extent><temporalElement><EX_TemporalExtent><extent><gml:TimePeriod>
      <gml:beginPosition indeterminatePosition="before">1980</gml:beginPosition>
      <gml:endPosition>1999-02-30</gml:endPosition>
    </gml:TimePeriod></extent></EX_TemporalExtent></temporalElement></EX_Extent></extent>
    <resourceFormat><MD_Format><formatSpecificationCitation><CI_Citation><title><CharacterString>GeoTIFF</CharacterString></title></CI_Citation></formatSpecificationCitation></MD_Format></resourceFormat>
    <descriptiveKeywords><MD_Keywords>
      <keyword><CharacterString>marsh</CharacterString></keyword>
      <keyword><PT_FreeText><textGroup><LocalisedCharacterString locale="#L2">marais</LocalisedCharacterString></textGroup></PT_FreeText></keyword>
    </MD_Keywords></descriptiveKeywords>
    <resourceConstraints><MD_LegalConstraints><reference><CI_Citation>
      <identifier><MD_Identifier><code><CharacterString>CC0-1.0</CharacterString></code></MD_Identifier></identifier>
    </CI_Citation></reference></MD_LegalConstraints></resourceConstraints>
    <associatedResource><MD_AssociatedResource>
      <associationType><DS_AssociationTypeCode codeListValue="revisionOf"/></associationType>
      <metadataReference uuidref="old-reed-beds"/>
    </MD_AssociatedResource></associatedResource>
  </MD_DataIdentification></identificationInfo>
  <contentInfo><MD_CoverageDescription><attributeGroup><MD_AttributeGroup><attribute><MD_SampleDimension>
    <sequenceIdentifier><MemberName><aName><CharacterString>cover</CharacterString></aName></MemberName></sequenceIdentifier>
    <description><CharacterString>Share of reed</CharacterString></description>
  </MD_SampleDimension></attribute></MD_AttributeGroup></attributeGroup></MD_CoverageDescription></contentInfo>
  <resourceLineage><LI_Lineage><statement><CharacterString>Drawn from photographs.</CharacterString></statement></LI_Lineage></resourceLineage>
  <acquisitionInformation><MI_AcquisitionInformation><instrument><MI_Instrument>
    <identifier><MD_Identifier><code><CharacterString>Cam 2</CharacterString></code></MD_Identifier></identifier>
    <type><CharacterString>aerial camera</CharacterString></type>
  </MI_Instrument></instrument></MI_AcquisitionInformation></acquisitionInformation>
</MD_Metadata>
