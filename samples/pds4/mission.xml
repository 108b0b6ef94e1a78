<?xml version="1.0" encoding="UTF-8"?>
<Product_Context xmlns="http://pds.nasa.gov/pds4/pds/v1">
  <Identification_Area>
    <logical_identifier>urn:example:sample:dune_scout:context:mission</logical_identifier>
    <version_id>1.0</version_id>
    <title>Dune Scout</title>
    <information_model_version>1.22.0.0</information_model_version>
    <product_class>Product_Context</product_class>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2024-05-14</modification_date>
        <version_id>1.0</version_id>
        <description>First release.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:example:sample:dune_scout:context:lander</lid_reference>
      <reference_type>investigation_to_instrument_host</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:example:sample:dune_scout:context:mars</lid_reference>
      <reference_type>investigation_to_target</reference_type>
    </Internal_Reference>
  </Reference_List>
  <Investigation>
    <name>Dune Scout</name>
    <type>Mission</type>
    <start_date>2020-07-20</start_date>
    <stop_date>2023-11-30</stop_date>
    <description>Sample record of an imaginary mission to learn how the wind moves sand on Mars.</description>
  </Investigation>
</Product_Context>
