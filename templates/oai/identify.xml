{% extends "oai/answer.xml" %}
{% block answer %}<Identify>
  <repositoryName>{{ site_name }}</repositoryName>
  <baseURL>{{ base_url }}</baseURL>
  <protocolVersion>2.0</protocolVersion>
  <adminEmail>{{ email }}</adminEmail>
  <earliestDatestamp>{{ earliest }}</earliestDatestamp>
  <deletedRecord>persistent</deletedRecord>
  <granularity>YYYY-MM-DDThh:mm:ssZ</granularity>
  <compression>gzip</compression>
</Identify>{% endblock %}
