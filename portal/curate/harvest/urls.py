"""The addresses of sources, held runs and conflicts."""

from django.urls import path

from portal.curate.harvest import conflicts, held, sources

urlpatterns = [
    path("sources/", sources.sources, name="sources"),
    path("new-source/", sources.configure, name="new_source"),
    path("sources/<slug:name>/", sources.source, name="source"),
    path("sources/<slug:name>/settings/", sources.configure, name="configure_source"),
    path("sources/<slug:name>/harvest/", sources.harvest, name="harvest"),
    path("sources/<slug:name>/corrections.zip", sources.corrections, name="corrections"),
    path(
        "sources/<slug:name>/corrections.patch",
        sources.corrections,
        {"kind": "patch"},
        name="corrections_patch",
    ),
    path("sources/<slug:name>/remove/", sources.remove, name="remove_source"),
    path("runs/<int:pk>/held/", held.held, name="held"),
    path("runs/<int:pk>/decide/", held.decide, name="decide"),
    path("conflicts/", conflicts.conflicts, name="conflicts"),
    path("conflicts/<int:pk>/", conflicts.conflict, name="conflict"),
    path("conflicts/<int:pk>/resolve/", conflicts.resolve, name="resolve_conflict"),
]
