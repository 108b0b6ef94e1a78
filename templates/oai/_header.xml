<header{% if item.deleted %} status="deleted"{% endif %}>
  <identifier>{{ item.identifier }}</identifier>
  <datestamp>{{ item.datestamp }}</datestamp>{% for spec in item.sets %}
  <setSpec>{{ spec }}</setSpec>{% endfor %}
</header>
