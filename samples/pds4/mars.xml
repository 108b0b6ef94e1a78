<?xml version="1.0" encoding="UTF-8"?>
<Product_Context xmlns="http://pds.nasa.gov/pds4/pds/v1">
  <Identification_Area>
    <logical_identifier>urn:example:sample:dune_scout:context:mars</logical_identifier>
    <version_id>1.0</version_id>
    <title>Mars</title>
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
  <Target>
    <name>Mars</name>
    <type>Planet</type>
    <description>Sample target record of the fourth planet from the Sun.</description>
  </Target>
</Product_Context>
