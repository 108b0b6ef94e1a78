<?xml version="1.0" encoding="UTF-8"?>
<mmd xmlns="http://www.met.no/schema/mmd" xmlns:gml="http://www.opengis.net/gml">
  <metadata_identifier>org.example:radar-scene-20240317</metadata_identifier>
  <title xml:lang="en">Sentinel-1A radar scene of the Fram Strait, 17 March 2024 (sample)</title>
  <abstract xml:lang="en">Calibrated backscatter in two polarisations over the marginal ice zone west of Svalbard. The scene is one input to the daily ice charts. This is a sample record.</abstract>
  <metadata_status>Active</metadata_status>
  <dataset_production_status>Complete</dataset_production_status>
  <collection>NBS</collection>
  <last_metadata_update>
    <update>
      <datetime>2024-03-18T09:00:00Z</datetime>
      <type>Created</type>
    </update>
  </last_metadata_update>
  <temporal_extent>
    <start_date>2024-03-17T07:12:04Z</start_date>
    <end_date>2024-03-17T07:13:08Z</end_date>
  </temporal_extent>
  <iso_topic_category>imageryBaseMapsEarthCover</iso_topic_category>
  <iso_topic_category>oceans</iso_topic_category>
  <keywords vocabulary="GCMDSK">
    <keyword>EARTH SCIENCE &gt; SPECTRAL/ENGINEERING &gt; RADAR &gt; RADAR BACKSCATTER</keyword>
  </keywords>
  <keywords vocabulary="CFSTDN">
    <keyword>surface_backwards_scattering_coefficient_of_radar_wave</keyword>
  </keywords>
  <geographic_extent>
    <rectangle srsName="EPSG:4326">
      <north>81.4</north>
      <south>76.3</south>
      <east>17.9</east>
      <west>-8.4</west>
    </rectangle>
    <polygon>
      <gml:Polygon gml:id="outline" srsName="EPSG:4326">
        <gml:exterior>
          <gml:LinearRing>
            <gml:pos>81.4 -1.2</gml:pos>
            <gml:pos>79.9 17.9</gml:pos>
            <gml:pos>76.3 6.8</gml:pos>
            <gml:pos>77.5 -8.4</gml:pos>
            <gml:pos>81.4 -1.2</gml:pos>
          </gml:LinearRing>
        </gml:exterior>
      </gml:Polygon>
    </polygon>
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
  <activity_type>Space Borne Instrument</activity_type>
  <platform>
    <short_name>Sentinel-1A</short_name>
    <long_name>Sentinel-1A</long_name>
    <orbit_relative>110</orbit_relative>
    <orbit_direction>descending</orbit_direction>
    <instrument>
      <short_name>SAR-C</short_name>
      <long_name>Synthetic Aperture Radar (C-band)</long_name>
      <mode>EW</mode>
      <polarisation>HH+HV</polarisation>
      <product_type>GRD</product_type>
    </instrument>
    <ancillary>
      <timeliness>NRT</timeliness>
    </ancillary>
  </platform>
  <data_access>
    <type>HTTP</type>
    <description>The whole scene</description>
    <resource>https://polar.example.org/files/s1a-ew-20240317.nc</resource>
  </data_access>
  <related_dataset relation_type="parent">org.example:sea-ice-charts</related_dataset>
  <storage_information>
    <file_name>s1a-ew-20240317.nc</file_name>
    <file_format>NetCDF-CF</file_format>
    <file_size unit="MB">412.5</file_size>
  </storage_information>
</mmd>
