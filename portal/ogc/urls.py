"""The addresses of OGC API - Records, under /ogc/."""

from django.urls import path, re_path

from portal.ogc import views

app_name = "ogc"
urlpatterns = [
    path("", views.landing, name="landing"),
    path("api", views.api, name="api"),
    path("conformance", views.conformance, name="conformance"),
    path("collections", views.collections, name="collections"),
    path("collections/records", views.collection, name="collection"),
    path("collections/records/items", views.items, name="items"),
    path("collections/records/items/<path:identifier>", views.item, name="item"),
    re_path("", views.unknown),
]
