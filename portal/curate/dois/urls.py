"""The addresses at which curators ask for DOIs."""

from django.urls import path

from portal.curate.dois import views

urlpatterns = [
    path("records/<int:pk>/doi/", views.for_entry, name="doi"),
    path("drafts/<int:pk>/doi/", views.for_draft, name="draft_doi"),
]
