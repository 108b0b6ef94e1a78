<?xml version="1.0" encoding="UTF-8"?>
<ri:Resource xmlns:ri="http://www.ivoa.net/xml/RegistryInterface/v1.0"
  xmlns:vr="http://www.ivoa.net/xml/VOResource/v1.0"
  xmlns:vs="http://www.ivoa.net/xml/VODataService/v1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:type="vs:CatalogService" status="active"
  created="2022-02-14T09:30:00Z" updated="2024-06-03T12:00:00Z">
  <validationLevel validatedBy="ivo://example.org/registry">2</validationLevel>
  <title>Sample catalogue of variable stars in the southern Galactic plane</title>
  <shortName>SampleVarStars</shortName>
  <identifier>ivo://example.org/variable-stars</identifier>
  <altIdentifier>doi:10.5072/sample-variable-stars</altIdentifier>
  <curation>
    <publisher ivo-id="ivo://example.org/centre">Sample astronomical data centre</publisher>
    <creator>
      <name>Sample survey team</name>
      <logo>https://example.org/logo.png</logo>
    </creator>
    <contributor>Sample pipeline team</contributor>
    <date role="Created">2022-02-14</date>
    <date role="Updated">2024-06-03</date>
    <version>2.1</version>
    <contact>
      <name>Sample help desk</name>
      <address>1 Example Road</address>
      <email>help@example.org</email>
      <telephone>+1 555 0100</telephone>
    </contact>
  </curation>
  <content>
    <subject>variable stars</subject>
    <subject>time-domain astronomy</subject>
    <description>A sample record. Periods, amplitudes and classes of 48,000 variable stars, found in six years of nightly imaging. Positions are good to 0.1″ and periods run from 30 minutes to 900 days.</description>
    <source>doi:10.5072/sample-paper</source>
    <referenceURL>https://example.org/variable-stars</referenceURL>
    <type>Catalog</type>
    <type>Survey</type>
    <contentLevel>Research</contentLevel>
    <relationship>
      <relationshipType>IsDerivedFrom</relationshipType>
      <relatedResource ivo-id="ivo://example.org/plane-images">Sample images of the southern Galactic plane</relatedResource>
    </relationship>
  </content>
  <rights rightsURI="https://spdx.org/licenses/CC-BY-4.0.html">Creative Commons Attribution 4.0</rights>
  <capability standardID="ivo://ivoa.net/std/ConeSearch">
    <description>Stars around a position.</description>
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://example.org/variable-stars/cone?</accessURL>
      <resultType>application/x-votable+xml</resultType>
      <param use="required">
        <name>SR</name>
        <description>Search radius</description>
      </param>
    </interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/TAP#aux">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="base">https://example.org/tap</accessURL>
      <mirrorURL title="Southern mirror">https://south.example.org/tap</mirrorURL>
    </interface>
  </capability>
  <capability standardID="ivo://ivoa.net/std/VOSI#tables">
    <interface xsi:type="vs:ParamHTTP" role="std">
      <accessURL use="full">https://example.org/variable-stars/tables</accessURL>
    </interface>
  </capability>
  <facility>Sample Ridge Observatory</facility>
  <instrument>Sample wide-field camera</instrument>
  <coverage>
    <spatial>3/577,590,667</spatial>
    <temporal>57023 58119</temporal>
    <temporal>58484 59580.5</temporal>
    <spectral>2.4e-19 4.9e-19</spectral>
    <waveband>Optical</waveband>
  </coverage>
  <tableset>
    <schema>
      <name>variables</name>
      <table>
        <name>variables.stars</name>
        <column>
          <name>ra</name>
          <description>Right ascension (ICRS)</description>
          <unit>deg</unit>
          <ucd>pos.eq.ra;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>dec</name>
          <description>Declination (ICRS)</description>
          <unit>deg</unit>
          <ucd>pos.eq.dec;meta.main</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>period</name>
          <description>Period of the strongest signal</description>
          <unit>d</unit>
          <ucd>time.period</ucd>
          <dataType xsi:type="vs:VOTableType">double</dataType>
        </column>
        <column>
          <name>r_mag</name>
          <description>Mean magnitude in the r band</description>
          <unit>mag</unit>
          <ucd>phot.mag;em.opt.R</ucd>
          <dataType xsi:type="vs:VOTableType">float</dataType>
        </column>
        <column>
          <name>class</name>
          <description>Class of variability</description>
          <ucd>src.class</ucd>
          <dataType xsi:type="vs:VOTableType">char</dataType>
        </column>
      </table>
    </schema>
  </tableset>
</ri:Resource>
