{% extends "oai/answer.xml" %}
{% block answer %}<ListMetadataFormats>{% for prefix, format in formats.items %}
  <metadataFormat>
    <metadataPrefix>{{ prefix }}</metadataPrefix>
    <schema>{{ format.schema }}</schema>
    <metadataNamespace>{{ format.namespace }}</metadataNamespace>
  </metadataFormat>{% endfor %}
</ListMetadataFormats>{% endblock %}
