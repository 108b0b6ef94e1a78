<?xml version="1.0" encoding="UTF-8"?>
<mmd xmlns="http://www.met.no/schema/mmd" xmlns:gml="http://www.opengis.net/gml">
  <metadata_identifier>org.example:tromso-weather</metadata_identifier>
  <title xml:lang="en">Hourly weather observations at Tromsø (sample)</title>
  <title xml:lang="no">Timesobservasjoner av været i Tromsø (eksempel)</title>
  <abstract xml:lang="en">Air temperature, wind and precipitation from a coastal station 100 m above sea level. The station was rebuilt in 2009 and 2010, and has no data for those years. This is a sample record.</abstract>
  <metadata_status>Active</metadata_status>
  <dataset_production_status>In Work</dataset_production_status>
  <collection>METNCS</collection>
  <last_metadata_update>
    <update>
      <datetime>2024-03-18T09:00:00Z</datetime>
      <type>Created</type>
    </update>
  </last_metadata_update>
  <temporal_extent>
    <start_date>1995-01-01T00:00:00Z</start_date>
    <end_date>2008-12-31T23:00:00Z</end_date>
  </temporal_extent>
  <temporal_extent>
    <start_date>2011-01-01T00:00:00Z</start_date>
  </temporal_extent>
  <iso_topic_category>climatologyMeteorologyAtmosphere</iso_topic_category>
  <keywords vocabulary="GCMDSK">
    <keyword>EARTH SCIENCE &gt; ATMOSPHERE &gt; ATMOSPHERIC TEMPERATURE &gt; SURFACE TEMPERATURE &gt; AIR TEMPERATURE</keyword>
    <keyword>EARTH SCIENCE &gt; ATMOSPHERE &gt; ATMOSPHERIC WINDS &gt; SURFACE WINDS</keyword>
  </keywords>
  <keywords vocabulary="CFSTDN">
    <keyword>air_temperature</keyword>
    <keyword>wind_speed</keyword>
    <keyword>precipitation_amount</keyword>
  </keywords>
  <geographic_extent>
    <rectangle srsName="EPSG:4326">
      <north>69.65</north>
      <south>69.65</south>
      <east>18.94</east>
      <west>18.94</west>
    </rectangle>
  </geographic_extent>
  <dataset_language>en</dataset_language>
  <access_constraint>Open</access_constraint>
  <use_constraint>
    <identifier>CC-BY-4.0</identifier>
    <resource>http://spdx.org/licenses/CC-BY-4.0</resource>
  </use_constraint>
  <personnel>
    <role>Investigator</role>
    <name>Sample data team</name>
    <organisation>Sample Polar Institute</organisation>
    <email>data@example.org</email>
  </personnel>
  <data_center>
    <data_center_name>
      <short_name>SPI</short_name>
      <long_name>Sample Polar Institute</long_name>
    </data_center_name>
    <data_center_url>https://polar.example.org/</data_center_url>
  </data_center>
  <activity_type>In Situ Land-based station</activity_type>
  <spatial_representation>point</spatial_representation>
  <quality_control>Comprehensive quality control</quality_control>
  <dataset_citation>
    <author>Sample data team</author>
    <title>Hourly weather observations at Tromsø (sample)</title>
    <publisher>Sample Polar Institute</publisher>
    <publication_date>2021-06-15</publication_date>
    <doi>https://doi.org/10.5072/sample-weather</doi>
  </dataset_citation>
  <data_access>
    <type>OPeNDAP</type>
    <description>The whole series</description>
    <resource>https://polar.example.org/thredds/dodsC/stations/tromso.nc</resource>
  </data_access>
</mmd>
