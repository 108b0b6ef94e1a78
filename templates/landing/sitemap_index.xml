<?xml version="1.0" encoding="UTF-8"?>{% load landing %}
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">{% for number, changed in sitemaps.items %}
<sitemap><loc>{{ site }}{% url "landing:sitemap" number %}</loc>{% if changed %}<lastmod>{{ changed|iso_time }}</lastmod>{% endif %}</sitemap>{% endfor %}
</sitemapindex>
