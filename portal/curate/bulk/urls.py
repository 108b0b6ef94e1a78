"""The addresses of find and replace, its change sets, and the download of originals."""

from django.urls import path

from portal.curate.bulk import views

urlpatterns = [
    path("replace/", views.replace, name="replace"),
    path("replace/<int:pk>/", views.change_set, name="change_set"),
    path("replace/<int:pk>/apply/", views.apply, name="apply_change_set"),
    path("replace/<int:pk>/undo/", views.undo, name="undo_change_set"),
    path("originals.zip", views.originals, name="originals"),
]
