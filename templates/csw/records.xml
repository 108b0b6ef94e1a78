<?xml version="1.0" encoding="UTF-8"?>
<csw:GetRecordsResponse xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" version="2.0.2">
<csw:SearchStatus timestamp="{{ now }}"/>
<csw:SearchResults numberOfRecordsMatched="{{ matched|safe }}" numberOfRecordsReturned="{{ records|length|safe }}" nextRecord="{{ next|safe }}" recordSchema="{{ view.schema }}"{% if view.element_set %} elementSet="{{ view.element_set }}"{% endif %}>
{% for record in records %}{{ record|safe }}
{% endfor %}</csw:SearchResults>
</csw:GetRecordsResponse>
