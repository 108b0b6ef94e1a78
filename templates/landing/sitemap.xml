<?xml version="1.0" encoding="UTF-8"?>{% load orrery landing %}
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">{% if is_first %}
<url><loc>{{ site }}/</loc></url>{% endif %}{% for identifier, changed in rows %}
<url><loc>{{ site }}{{ identifier|record_path }}</loc><lastmod>{{ changed|iso_time }}</lastmod></url>{% endfor %}
</urlset>
