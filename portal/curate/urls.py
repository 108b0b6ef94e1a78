"""The addresses under /curate/."""

from django.urls import include, path

app_name = "curate"
urlpatterns = [
    path("", include("portal.curate.accounts.urls")),
    path("", include("portal.curate.records.urls")),
    path("", include("portal.curate.bulk.urls")),
    path("", include("portal.curate.adding.urls")),
    path("", include("portal.curate.editing.urls")),
    path("", include("portal.curate.dois.urls")),
    path("", include("portal.curate.harvest.urls")),
    path("", include("portal.curate.quality.urls")),
]
