<?xml version="1.0" encoding="UTF-8"?>
<mmd xmlns="http://www.met.no/schema/mmd" xmlns:gml="http://www.opengis.net/gml">
  <metadata_identifier>org.example:sea-ice-charts</metadata_identifier>
  <title xml:lang="en">Daily sea ice concentration in the European Arctic (sample)</title>
  <title xml:lang="no">Daglig sjøiskonsentrasjon i europeisk Arktis (eksempel)</title>
  <abstract xml:lang="en">Sea ice concentration on a 1 km grid from Greenland to Novaya Zemlya, analysed each weekday from C-band radar scenes. The charts follow the ice edge through the Fram Strait and the Barents Sea. This is a sample record.</abstract>
  <abstract xml:lang="no">Sjøiskonsentrasjon på et rutenett med 1 km oppløsning fra Grønland til Novaja Semlja, analysert hver ukedag fra radarbilder. Dette er et eksempel.</abstract>
  <metadata_status>Active</metadata_status>
  <dataset_production_status>In Work</dataset_production_status>
  <collection>ADC</collection>
  <collection>GCW</collection>
  <last_metadata_update>
    <update>
      <datetime>2024-03-18T09:00:00Z</datetime>
      <type>Created</type>
    </update>
  </last_metadata_update>
  <temporal_extent>
    <start_date>2014-10-06T00:00:00Z</start_date>
  </temporal_extent>
  <iso_topic_category>oceans</iso_topic_category>
  <iso_topic_category>climatologyMeteorologyAtmosphere</iso_topic_category>
  <keywords vocabulary="GCMDSK">
    <keyword>EARTH SCIENCE &gt; CRYOSPHERE &gt; SEA ICE &gt; SEA ICE CONCENTRATION</keyword>
    <keyword>EARTH SCIENCE &gt; OCEANS &gt; SEA ICE &gt; ICE EDGES</keyword>
  </keywords>
  <keywords vocabulary="GCMDLOC">
    <keyword>OCEAN &gt; ARCTIC OCEAN &gt; BARENTS SEA</keyword>
  </keywords>
  <keywords vocabulary="CFSTDN">
    <keyword>sea_ice_area_fraction</keyword>
  </keywords>
  <geographic_extent>
    <rectangle srsName="EPSG:4326">
      <north>86</north>
      <south>66</south>
      <east>70</east>
      <west>-45</west>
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
  <operational_status>Operational</operational_status>
  <activity_type>Space Borne Instrument</activity_type>
  <spatial_representation>grid</spatial_representation>
  <quality_control>Extended quality control</quality_control>
  <platform>
    <short_name>Sentinel-1A</short_name>
    <long_name>Sentinel-1A</long_name>
    <instrument>
      <short_name>SAR-C</short_name>
      <long_name>Synthetic Aperture Radar (C-band)</long_name>
    </instrument>
  </platform>
  <dataset_citation>
    <author>Sample data team</author>
    <title>Daily sea ice concentration in the European Arctic (sample)</title>
    <publisher>Sample Polar Institute</publisher>
    <publication_date>2019-02-01</publication_date>
    <doi>https://doi.org/10.5072/sample-sea-ice</doi>
  </dataset_citation>
  <data_access>
    <type>OPeNDAP</type>
    <description>All days as one aggregation</description>
    <resource>https://polar.example.org/thredds/dodsC/ice/concentration</resource>
  </data_access>
  <data_access>
    <type>OGC WMS</type>
    <description>Daily maps</description>
    <resource>https://polar.example.org/thredds/wms/ice/concentration?service=WMS&amp;request=GetCapabilities</resource>
    <wms_layers>
      <wms_layer>ice_concentration</wms_layer>
      <wms_layer>confidence</wms_layer>
    </wms_layers>
  </data_access>
</mmd>
