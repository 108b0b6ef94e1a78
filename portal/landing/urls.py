"""The addresses of landing pages, and of what leads to them."""

from django.urls import path

from portal.landing import crawling, views

app_name = "landing"
urlpatterns = [
    path("records/<path:path>", views.record, name="record"),
    path("resolve", views.resolve, name="resolve"),
    path("sitemap.xml", crawling.sitemap_index, name="sitemap_index"),
    path("sitemap-<int:number>.xml", crawling.sitemap, name="sitemap"),
    path("robots.txt", crawling.robots, name="robots"),
    path("opensearch.xml", crawling.opensearch, name="opensearch"),
]
