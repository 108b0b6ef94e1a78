<?xml version="1.0" encoding="UTF-8"?>
<csw:DescribeRecordResponse xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:xs="http://www.w3.org/2001/XMLSchema">{% for namespace, location in schemas %}
  <csw:SchemaComponent targetNamespace="{{ namespace }}" schemaLanguage="http://www.w3.org/XML/Schema">
    <xs:schema targetNamespace="{{ namespace }}" elementFormDefault="qualified">
      <xs:include schemaLocation="{{ location }}"/>
    </xs:schema>
  </csw:SchemaComponent>{% endfor %}
</csw:DescribeRecordResponse>
