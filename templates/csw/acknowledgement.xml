<?xml version="1.0" encoding="UTF-8"?>
<csw:Acknowledgement xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" timeStamp="{{ now }}">
  <csw:EchoedRequest>{% if echoed %}{{ echoed|safe }}{% else %}<ows:Get xmlns:ows="http://www.opengis.net/ows" xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="{{ address }}"/>{% endif %}</csw:EchoedRequest>
</csw:Acknowledgement>
