<?xml version="1.0" encoding="UTF-8"?>
<csw:Capabilities version="2.0.2" xmlns:csw="http://www.opengis.net/cat/csw/2.0.2"
    xmlns:ows="http://www.opengis.net/ows" xmlns:ogc="http://www.opengis.net/ogc"
    xmlns:gml="http://www.opengis.net/gml" xmlns:gmd="http://www.isotc211.org/2005/gmd"
    xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/"
    xmlns:apiso="http://www.opengis.net/cat/csw/apiso/1.0" xmlns:xlink="http://www.w3.org/1999/xlink">
{% if "ServiceIdentification" in sections %}  <ows:ServiceIdentification>
    <ows:Title>{{ site_name }}</ows:Title>
    <ows:Abstract>The datasets and services of {{ site_name }}, as Dublin Core and ISO 19139.</ows:Abstract>
    <ows:ServiceType>CSW</ows:ServiceType>
    <ows:ServiceTypeVersion>2.0.2</ows:ServiceTypeVersion>
  </ows:ServiceIdentification>
{% endif %}{% if "ServiceProvider" in sections %}  <ows:ServiceProvider>
    <ows:ProviderName>{{ site_name }}</ows:ProviderName>
    <ows:ProviderSite xlink:href="{{ home }}"/>
    <ows:ServiceContact>
      <ows:ContactInfo>
        <ows:Address><ows:ElectronicMailAddress>{{ email }}</ows:ElectronicMailAddress></ows:Address>
      </ows:ContactInfo>
    </ows:ServiceContact>
  </ows:ServiceProvider>
{% endif %}{% if "OperationsMetadata" in sections %}  <ows:OperationsMetadata>{% for operation, domains in operations.items %}
    <ows:Operation name="{{ operation }}">
      <ows:DCP><ows:HTTP><ows:Get xlink:href="{{ address }}"/><ows:Post xlink:href="{{ address }}"/></ows:HTTP></ows:DCP>{% for element, named in domains.items %}{% for name, values in named.items %}
      <ows:{{ element }} name="{{ name }}">{% for value in values %}<ows:Value>{{ value }}</ows:Value>{% endfor %}</ows:{{ element }}>{% endfor %}{% endfor %}
    </ows:Operation>{% endfor %}
    <ows:Parameter name="service"><ows:Value>CSW</ows:Value></ows:Parameter>
    <ows:Parameter name="version"><ows:Value>2.0.2</ows:Value></ows:Parameter>
    <ows:Constraint name="PostEncoding"><ows:Value>XML</ows:Value></ows:Constraint>
  </ows:OperationsMetadata>
{% endif %}  <ogc:Filter_Capabilities>
    <ogc:Spatial_Capabilities>
      <ogc:GeometryOperands><ogc:GeometryOperand>gml:Envelope</ogc:GeometryOperand></ogc:GeometryOperands>
      <ogc:SpatialOperators><ogc:SpatialOperator name="BBOX"/><ogc:SpatialOperator name="Intersects"/></ogc:SpatialOperators>
    </ogc:Spatial_Capabilities>
    <ogc:Scalar_Capabilities>
      <ogc:LogicalOperators/>
      <ogc:ComparisonOperators>
        <ogc:ComparisonOperator>EqualTo</ogc:ComparisonOperator>
        <ogc:ComparisonOperator>NotEqualTo</ogc:ComparisonOperator>
        <ogc:ComparisonOperator>LessThan</ogc:ComparisonOperator>
        <ogc:ComparisonOperator>LessThanEqualTo</ogc:ComparisonOperator>
        <ogc:ComparisonOperator>GreaterThan</ogc:ComparisonOperator>
        <ogc:ComparisonOperator>GreaterThanEqualTo</ogc:ComparisonOperator>
        <ogc:ComparisonOperator>Between</ogc:ComparisonOperator>
        <ogc:ComparisonOperator>Like</ogc:ComparisonOperator>
      </ogc:ComparisonOperators>
    </ogc:Scalar_Capabilities>
    <ogc:Id_Capabilities><ogc:FID/></ogc:Id_Capabilities>
  </ogc:Filter_Capabilities>
</csw:Capabilities>
