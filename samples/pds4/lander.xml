<?xml version="1.0" encoding="UTF-8"?>
<Product_Context xmlns="http://pds.nasa.gov/pds4/pds/v1">
  <Identification_Area>
    <logical_identifier>urn:example:sample:dune_scout:context:lander</logical_identifier>
    <version_id>1.0</version_id>
    <title>Dune Scout Lander</title>
    <information_model_version>1.22.0.0</information_model_version>
    <product_class>Product_Context</product_class>
    <Alias_List>
      <Alias>
        <alternate_title>Dune Scout</alternate_title>
      </Alias>
    </Alias_List>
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
      <lid_reference>urn:example:sample:dune_scout:context:mission</lid_reference>
      <reference_type>instrument_host_to_investigation</reference_type>
    </Internal_Reference>
    <Internal_Reference>
      <lid_reference>urn:example:sample:dune_scout:context:weather_mast</lid_reference>
      <reference_type>instrument_host_to_instrument</reference_type>
    </Internal_Reference>
  </Reference_List>
  <Instrument_Host>
    <name>Dune Scout Lander</name>
    <type>Lander</type>
    <description>Sample record of an imaginary solar-powered lander beside a Martian dune field.</description>
  </Instrument_Host>
</Product_Context>
