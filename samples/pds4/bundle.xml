<?xml version="1.0" encoding="UTF-8"?>
<Product_Bundle xmlns="http://pds.nasa.gov/pds4/pds/v1">
  <Identification_Area>
    <logical_identifier>urn:example:sample:dune_scout</logical_identifier>
    <version_id>1.0</version_id>
    <title>Dune Scout Mars weather archive (sample)</title>
    <information_model_version>1.22.0.0</information_model_version>
    <product_class>Product_Bundle</product_class>
    <Citation_Information>
      <author_list>Sample data team</author_list>
      <publication_year>2024</publication_year>
      <doi>10.5072/dune-scout</doi>
      <keyword>dust devils</keyword>
      <keyword>boundary layer</keyword>
      <description>Sample bundle from an imaginary lander: pressure, wind and ground temperature at the edge of a Martian dune field, through more than one Mars year and a regional dust storm.</description>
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
        <reference_type>bundle_to_investigation</reference_type>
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
        <reference_type>bundle_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
  </Context_Area>
  <Bundle>
    <bundle_type>Archive</bundle_type>
  </Bundle>
  <Bundle_Member_Entry>
    <lid_reference>urn:example:sample:dune_scout:data</lid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_data_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lid_reference>urn:example:sample:dune_scout:context</lid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_context_collection</reference_type>
  </Bundle_Member_Entry>
</Product_Bundle>
