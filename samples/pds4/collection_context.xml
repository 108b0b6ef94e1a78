<?xml version="1.0" encoding="UTF-8"?>
<Product_Collection xmlns="http://pds.nasa.gov/pds4/pds/v1">
  <Identification_Area>
    <logical_identifier>urn:example:sample:dune_scout:context</logical_identifier>
    <version_id>1.0</version_id>
    <title>Dune Scout mission, lander and instrument descriptions (sample)</title>
    <information_model_version>1.22.0.0</information_model_version>
    <product_class>Product_Collection</product_class>
    <Citation_Information>
      <author_list>Sample data team</author_list>
      <publication_year>2024</publication_year>
      <keyword>dust devils</keyword>
      <keyword>boundary layer</keyword>
      <description>Sample collection of the context products that the weather tables refer to.</description>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2024-05-14</modification_date>
        <version_id>1.0</version_id>
        <description>First release.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Collection>
    <collection_type>Context</collection_type>
  </Collection>
  <File_Area_Inventory>
    <File>
      <file_name>collection_context.csv</file_name>
    </File>
    <Inventory>
      <offset unit="byte">0</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>4</records>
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
