<?xml version="1.0" encoding="UTF-8"?>
<csw:GetRecordByIdResponse xmlns:csw="http://www.opengis.net/cat/csw/2.0.2">
{% for record in records %}{{ record|safe }}
{% endfor %}</csw:GetRecordByIdResponse>
