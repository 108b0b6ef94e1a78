"""The addresses of OGC API - Records, under /ogc/."""

from django.urls import path, re_path

from portal.ogc import views
from portal.ogc.catalogs import SCHEMAS

app_name = "ogc"
urlpatterns = [
    path("", views.landing, name="landing"),
    path("api", views.api, name="api"),
    path("conformance", views.conformance, name="conformance"),
    path("collections", views.collections, name="collections"),
    # The collection of everything is also found by these names without an argument.
    path("collections/records", views.collection, name="collection"),
    path("collections/records/items", views.items, name="items"),
    path("collections/records/items/<path:identifier>", views.item, name="item"),
    path("collections/<slug:catalog>", views.collection, name="collection"),
    path("collections/<slug:catalog>/items", views.items, name="items"),
    path("collections/<slug:catalog>/items/<path:identifier>", views.item, name="item"),
    *(
        path(f"collections/<slug:catalog>/{name}", views.schema, {"name": name}, name=name)
        for name in SCHEMAS
    ),
    re_path("", views.unknown),
]
