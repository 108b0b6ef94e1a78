<mmd:mmd xmlns:mmd="http://www.met.no/schema/mmd" xmlns:gml="http://www.opengis.net/gml">
  <mmd:metadata_identifier> org.example:full </mmd:metadata_identifier>
  <mmd:alternate_identifier type="WIS">urn:example:1</mmd:alternate_identifier>
  <mmd:title xml:lang="nor">Iskant</mmd:title>
  <mmd:title xml:lang="en">Ice edge</mmd:title>
  <mmd:abstract xml:lang="no">Hvor isen slutter.</mmd:abstract>
  <mmd:abstract xml:lang="en">Where the ice ends.

Made daily.</mmd:abstract>
  <mmd:metadata_status>Active</mmd:metadata_status>
  <mmd:dataset_production_status>Obsolete</mmd:dataset_production_status>
  <mmd:collection>adc</mmd:collection>
  <mmd:last_metadata_update>
    <mmd:update><mmd:datetime>2023-05-01T00:00:00Z</mmd:datetime><mmd:type>Minor modification</mmd:type><mmd:note>New link</mmd:note></mmd:update>
    <mmd:update><mmd:datetime>2021-01-01T00:00:00Z</mmd:datetime><mmd:type>Created</mmd:type></mmd:update>
  </mmd:last_metadata_update>
  <mmd:temporal_extent><mmd:start_date>2001-01-01T06:00:00.25Z</mmd:start_date><mmd:end_date>2002-12-31</mmd:end_date></mmd:temporal_extent>
  <mmd:temporal_extent><mmd:start_date>2017-01-01</mmd:start_date><mmd:end_date/></mmd:temporal_extent>
  <mmd:iso_topic_category>Oceans</mmd:iso_topic_category>
  <mmd:iso_topic_category>extraTerrestrial</mmd:iso_topic_category>
  <mmd:keywords vocabulary="GCMDSK"><mmd:keyword>Earth Science &gt; Cryosphere &gt; Snow/Ice</mmd:keyword><mmd:separator>/</mmd:separator></mmd:keywords>
  <mmd:keywords vocabulary="CFSTDN"><mmd:keyword>sea_ice_area_fraction</mmd:keyword></mmd:keywords>
  <mmd:keywords vocabulary="None"><mmd:keyword>ice/edge</mmd:keyword><mmd:separator>/</mmd:separator></mmd:keywords>
  <mmd:geographic_extent>
    <mmd:rectangle><mmd:north>70</mmd:north><mmd:south>60</mmd:south><mmd:east>-170</mmd:east><mmd:west>170</mmd:west></mmd:rectangle>
    <mmd:polygon><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>60 170 60 -170 70 179</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></mmd:polygon>
  </mmd:geographic_extent>
  <mmd:location><mmd:location_vocabulary>gcmd</mmd:location_vocabulary><mmd:location_category>OCEAN</mmd:location_category><mmd:location_type>PACIFIC OCEAN</mmd:location_type></mmd:location>
  <mmd:dataset_language>en</mmd:dataset_language>
  <mmd:operational_status>pre-operational</mmd:operational_status>
  <mmd:access_constraint>Restricted to a community</mmd:access_constraint>
  <mmd:use_constraint><mmd:identifier>CC-BY-4.0</mmd:identifier><mmd:resource>http://spdx.org/licenses/CC-BY-4.0</mmd:resource><mmd:license_text>Credit the team.</mmd:license_text></mmd:use_constraint>
  <mmd:personnel>
    <mmd:role>Investigator</mmd:role><mmd:name uri="https://orcid.org/0000-0000-0000-0001">Ice team</mmd:name><mmd:organisation>Sample Institute</mmd:organisation>
    <mmd:email>ice@example.org</mmd:email><mmd:phone>000</mmd:phone>
    <mmd:contact_address><mmd:city>Tromsø</mmd:city><mmd:country>Norway</mmd:country></mmd:contact_address>
  </mmd:personnel>
  <mmd:personnel><mmd:role>Metadata author</mmd:role><mmd:name>Help desk</mmd:name><mmd:email>help@example.org</mmd:email></mmd:personnel>
  <mmd:personnel><mmd:role>Data center contact</mmd:role><mmd:name>Help desk</mmd:name><mmd:email>help@example.org</mmd:email></mmd:personnel>
  <mmd:data_center><mmd:data_center_name><mmd:short_name>SI</mmd:short_name><mmd:long_name>Sample Institute</mmd:long_name></mmd:data_center_name><mmd:data_center_url>https://example.org/</mmd:data_center_url></mmd:data_center>
  <mmd:data_access><mmd:name>Maps</mmd:name><mmd:type>ogc wms</mmd:type><mmd:description>Daily</mmd:description><mmd:resource>https://example.org/maps</mmd:resource><mmd:wms_layers><mmd:wms_layer>edge</mmd:wms_layer><mmd:wms_layer/></mmd:wms_layers></mmd:data_access>
  <mmd:related_dataset relation_type="parent">org.example:series</mmd:related_dataset>
  <mmd:related_dataset relation_type="auxiliary">org.example:mask</mmd:related_dataset>
  <mmd:storage_information><mmd:file_name>edge.nc</mmd:file_name><mmd:file_location>/data</mmd:file_location><mmd:file_format>NetCDF</mmd:file_format><mmd:file_size unit="GB">0.12</mmd:file_size><mmd:checksum type="md5sum">ab cd</mmd:checksum></mmd:storage_information>
  <mmd:related_information><mmd:type>Users guide</mmd:type><mmd:description>Read first</mmd:description><mmd:resource>https://example.org/guide</mmd:resource></mmd:related_information>
  <mmd:project><mmd:short_name>ICE</mmd:short_name><mmd:long_name>Ice Watch</mmd:long_name></mmd:project>
  <mmd:platform>
    <mmd:short_name>S1A</mmd:short_name><mmd:long_name>Sentinel-1A</mmd:long_name><mmd:resource>https://example.org/s1a</mmd:resource>
    <mmd:orbit_relative>121</mmd:orbit_relative><mmd:orbit_absolute>62391</mmd:orbit_absolute><mmd:orbit_direction>ASCENDING</mmd:orbit_direction>
    <mmd:instrument><mmd:short_name>SAR-C</mmd:short_name><mmd:mode>IW</mmd:mode><mmd:polarisation>VV+VH</mmd:polarisation><mmd:product_type>GRD</mmd:product_type></mmd:instrument>
    <mmd:ancillary><mmd:cloud_coverage>23.4</mmd:cloud_coverage><mmd:scene_coverage>77</mmd:scene_coverage><mmd:timeliness>NRT</mmd:timeliness></mmd:ancillary>
  </mmd:platform>
  <mmd:spatial_representation>grid</mmd:spatial_representation>
  <mmd:activity_type>Cruise</mmd:activity_type>
  <mmd:dataset_citation><mmd:author>Paper team</mmd:author><mmd:title>On edges</mmd:title><mmd:volume>11</mmd:volume><mmd:doi>10.5072/paper</mmd:doi></mmd:dataset_citation>
  <mmd:dataset_citation><mmd:author>Ice team</mmd:author><mmd:title>Ice edge, v2</mmd:title><mmd:publisher>Sample Press</mmd:publisher><mmd:publication_date>2021-02-03T10:00:00Z</mmd:publication_date><mmd:publication_place>Oslo</mmd:publication_place><mmd:edition>2</mmd:edition><mmd:doi>https://doi.org/10.5072/edge</mmd:doi><mmd:url>https://example.org/edge</mmd:url><mmd:other>Reprocessed</mmd:other></mmd:dataset_citation>
  <mmd:quality_control>Basic quality control</mmd:quality_control>
</mmd:mmd>
