<?xml version="1.0" encoding="UTF-8"?>{% load static %}
<OpenSearchDescription xmlns="http://a9.com/-/spec/opensearch/1.1/">
  <ShortName>{{ site_name|truncatechars:16 }}</ShortName>
  <Description>Search the science data in {{ site_name }}</Description>
  <InputEncoding>UTF-8</InputEncoding>
  <Image type="image/svg+xml">{{ site }}{% static "logo.svg" %}</Image>
  <Url type="text/html" template="{{ site }}/?q={searchTerms}"/>
  <Url type="application/atom+xml" template="{{ site }}{% url 'discover:feed' %}?q={searchTerms}"/>
  <Url type="application/json" template="{{ site }}/api/v1/search?q={searchTerms}"/>
  <Url type="application/opensearchdescription+xml" rel="self" template="{{ site }}{% url 'landing:opensearch' %}"/>
</OpenSearchDescription>
