"""Every address of the portal."""

from django.contrib import admin
from django.urls import include, path, re_path
from django.views.generic import RedirectView

from portal.api.root import unknown
from portal.curate.dois.views import tombstone
from portal.dcat.views import catalogue as dcat
from portal.health import healthz, metrics

urlpatterns = [
    path("", include("portal.discover.urls")),
    path("", include("portal.landing.urls")),
    path("", include("portal.basket.urls")),
    path("", include("portal.oai.urls")),
    path("", include("portal.site_folder.urls")),
    path("", include("portal.csw.urls")),
    re_path("^api(?:/v1)?/?$", RedirectView.as_view(pattern_name="api:openapi-view")),
    path("api/v1/", include("portal.api.urls")),
    re_path("^api/", unknown),
    path("ogc/", include("portal.ogc.urls")),
    path("dcat", dcat, name="dcat"),
    path("dcat/", dcat),
    path("curate/", include("portal.curate.urls")),
    path("doi/<path:name>", tombstone, name="doi"),
    path("admin/", admin.site.urls),
    path("healthz", healthz, name="healthz"),
    path("metrics", metrics, name="metrics"),
]
