<?xml version="1.0" encoding="UTF-8"?>
<Product_Collection xmlns="http://pds.nasa.gov/pds4/pds/v1">
  <Identification_Area>
    <logical_identifier>urn:example:sample:dune_scout:data</logical_identifier>
    <version_id>1.0</version_id>
    <title>Dune Scout calibrated pressure, wind and temperature (sample)</title>
    <information_model_version>1.22.0.0</information_model_version>
    <product_class>Product_Collection</product_class>
    <Citation_Information>
      <author_list>Sample data team</author_list>
      <publication_year>2024</publication_year>
      <keyword>dust devils</keyword>
      <keyword>boundary layer</keyword>
      <description>Sample collection of calibrated weather tables, one for each sol, sampled once a second. Pressure drops from passing dust devils are left in.</description>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2024-05-14</modification_date>
        <version_id>1.0</version_id>
        <description>First release.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Context_Area>
    <Time_Coordinates>
      <start_date_time>2021-03-01T00:00:00Z</start_date_time>
      <stop_date_time>2023-11-30T23:59:59Z</stop_date_time>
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
        <reference_type>collection_to_investigation</reference_type>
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
        <reference_type>collection_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
  </Context_Area>
  <Collection>
    <collection_type>Data</collection_type>
  </Collection>
  <File_Area_Inventory>
    <File>
      <file_name>collection_data.csv</file_name>
    </File>
    <Inventory>
      <offset unit="byte">0</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>1</records>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
      <field_delimiter>Comma</field_delimiter>
      <Record_Delimited>
        <fields>2</fields>
        <groups>0</groups>
        <Field_Delimited>
          <name>Member Status</name>
          <field_number>1</field_number>
          <data_type>ASCII_String</data_type>
          <maximum_field_length unit="byte">1</maximum_field_length>
        </Field_Delimited>
        <Field_Delimited>
          <name>LIDVID_LID</name>
          <field_number>2</field_number>
          <data_type>ASCII_LIDVID_LID</data_type>
          <maximum_field_length unit="byte">255</maximum_field_length>
        </Field_Delimited>
      </Record_Delimited>
      <reference_type>inventory_has_member_product</reference_type>
    </Inventory>
  </File_Area_Inventory>
</Product_Collection>
