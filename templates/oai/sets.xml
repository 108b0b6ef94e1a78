{% extends "oai/answer.xml" %}
{% block answer %}<ListSets>{% for spec, name in sets.items %}
  <set><setSpec>{{ spec }}</setSpec><setName>{{ name }}</setName></set>{% endfor %}
</ListSets>{% endblock %}
