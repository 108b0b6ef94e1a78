{% extends "oai/answer.xml" %}
{% block answer %}<{{ arguments.verb }}>{% for item in items %}
{% if arguments.verb == "ListIdentifiers" %}{% include "oai/_header.xml" %}{% else %}<record>
{% include "oai/_header.xml" %}{% if item.metadata %}<metadata>{{ item.metadata|safe }}</metadata>{% endif %}
</record>{% endif %}{% endfor %}
{% if arguments.verb != "GetRecord" %}<resumptionToken>{{ token }}</resumptionToken>{% endif %}
</{{ arguments.verb }}>{% endblock %}
