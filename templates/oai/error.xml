{% extends "oai/answer.xml" %}
{% block answer %}<error code="{{ error.code }}">{{ error }}</error>{% endblock %}
