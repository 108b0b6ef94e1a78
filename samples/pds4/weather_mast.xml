<?xml version="1.0" encoding="UTF-8"?>
<Product_Context xmlns="http://pds.nasa.gov/pds4/pds/v1">
  <Identification_Area>
    <logical_identifier>urn:example:sample:dune_scout:context:weather_mast</logical_identifier>
    <version_id>1.0</version_id>
    <title>Weather Mast for Dune Scout</title>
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
      <reference_type>instrument_to_instrument_host</reference_type>
    </Internal_Reference>
  </Reference_List>
  <Instrument>
    <name>Weather Mast</name>
    <type>Radiometer</type>
    <description>Sample record of a mast with a barometer, a hot-film anemometer and an infrared radiometer that looks at the ground.</description>
  </Instrument>
</Product_Context>
