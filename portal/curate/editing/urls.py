from django.urls import path

from portal.curate.editing import views

urlpatterns = [
    path("new/", views.drafts, name="new"),
    path("records/<int:pk>/edit/", views.drafts, name="edit"),
    path("records/<int:pk>/source/", views.drafts, name="edit_source"),
    path("drafts/", views.drafts, name="drafts"),
    path("drafts/<int:pk>/", views.drafts, name="draft"),
]
