<?xml version="1.0" encoding="UTF-8"?>
<Product_Observational xmlns="http://pds.nasa.gov/pds4/pds/v1">
  <Identification_Area>
    <logical_identifier>urn:example:sample:dune_scout:data:sol_0100</logical_identifier>
    <version_id>1.0</version_id>
    <title>Dune Scout weather on sol 100 (sample)</title>
    <information_model_version>1.22.0.0</information_model_version>
    <product_class>Product_Observational</product_class>
    <Citation_Information>
      <author_list>Sample data team</author_list>
      <publication_year>2024</publication_year>
      <keyword>dust devils</keyword>
      <keyword>boundary layer</keyword>
      <description>Sample table of one calm sol with two dust devils shortly after noon.</description>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2024-05-14</modification_date>
        <version_id>1.0</version_id>
        <description>First release.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Observation_Area>
    <Time_Coordinates>
      <start_date_time>2021-06-11T17:58:00Z</start_date_time>
      <stop_date_time>2021-06-12T18:37:34Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Calibrated</processing_level>
      <Science_Facets>
        <wavelength_range>Infrared</wavelength_range>
        <domain>Atmosphere</domain>
        <discipline_name>Atmospheres</discipline_name>
        <facet1>Meteorology</facet1>
      </Science_Facets>
    </Primary_Result_Summary>
    <Investigation_Area>
      <name>Dune Scout</name>
      <type>Mission</type>
      <Internal_Reference>
        <lid_reference>urn:example:sample:dune_scout:context:mission</lid_reference>
        <reference_type>data_to_investigation</reference_type>
      </Internal_Reference>
    </Investigation_Area>
    <Observing_System>
      <Observing_System_Component>
        <name>Dune Scout Lander</name>
        <type>Host</type>
        <Internal_Reference>
          <lid_reference>urn:example:sample:dune_scout:context:lander</lid_reference>
          <reference_type>is_instrument_host</reference_type>
        </Internal_Reference>
      </Observing_System_Component>
      <Observing_System_Component>
        <name>Weather Mast</name>
        <type>Instrument</type>
        <Internal_Reference>
          <lid_reference>urn:example:sample:dune_scout:context:weather_mast</lid_reference>
          <reference_type>is_instrument</reference_type>
        </Internal_Reference>
      </Observing_System_Component>
    </Observing_System>
    <Target_Identification>
      <name>Mars</name>
      <type>Planet</type>
      <Internal_Reference>
        <lid_reference>urn:example:sample:dune_scout:context:mars</lid_reference>
        <reference_type>data_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
  </Observation_Area>
  <File_Area_Observational>
    <File>
      <file_name>sol_0100.csv</file_name>
      <file_size unit="byte">4083650</file_size>
      <md5_checksum>0123456789abcdef0123456789abcdef</md5_checksum>
    </File>
    <Table_Delimited>
      <name>Weather</name>
      <offset unit="byte">0</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>88775</records>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
      <field_delimiter>Comma</field_delimiter>
      <Record_Delimited>
        <fields>4</fields>
        <groups>0</groups>
        <Field_Delimited>
          <name>Time</name>
          <field_number>1</field_number>
          <data_type>ASCII_Date_Time_YMD_UTC</data_type>
          <description>Middle of the sample.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>Pressure</name>
          <field_number>2</field_number>
          <data_type>ASCII_Real</data_type>
          <unit>Pa</unit>
          <description>Air pressure at the lander's deck.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>Wind speed</name>
          <field_number>3</field_number>
          <data_type>ASCII_Real</data_type>
          <unit>m/s</unit>
          <description>Horizontal wind 1.5 m above the ground.</description>
        </Field_Delimited>
        <Field_Delimited>
          <name>Ground temperature</name>
          <field_number>4</field_number>
          <data_type>ASCII_Real</data_type>
          <unit>K</unit>
          <description>Brightness temperature of the sand from 8 to 14 µm.</description>
        </Field_Delimited>
      </Record_Delimited>
    </Table_Delimited>
  </File_Area_Observational>
</Product_Observational>
