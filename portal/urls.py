"""Every address of the portal."""

from django.contrib import admin
from django.urls import include, path

from portal.health import healthz

urlpatterns = [
    path("", include("portal.discover.urls")),
    path("", include("portal.landing.urls")),
    path("", include("portal.oai.urls")),
    path("api/v1/", include("portal.api.urls")),
    path("ogc/", include("portal.ogc.urls")),
    path("curate/", include("portal.curate.urls")),
    path("admin/", admin.site.urls),
    path("healthz", healthz, name="healthz"),
]
