"""The addresses of drafts and their review."""

from django.urls import path

from portal.curate.editing import reviewing, starting, suggesting, views

FORM, SOURCE = {"mode": "form"}, {"mode": "source"}

urlpatterns = [
    path("new/", starting.new, name="new"),
    path("records/<int:pk>/clone/", starting.clone, name="clone"),
    path("suggest/", suggesting.suggest, name="suggest"),
    path("records/<int:pk>/edit/", views.edit_entry, FORM, name="edit"),
    path("records/<int:pk>/source/", views.edit_entry, SOURCE, name="edit_source"),
    path("drafts/", reviewing.listing, name="drafts"),
    path("drafts/publish/", reviewing.publish_many, name="drafts_publish"),
    path("drafts/<int:pk>/", reviewing.review, name="draft"),
    path("drafts/<int:pk>/edit/", views.edit_draft, FORM, name="draft_edit"),
    path("drafts/<int:pk>/source/", views.edit_draft, SOURCE, name="draft_source"),
    path("drafts/<int:pk>/preview/", reviewing.preview, name="draft_preview"),
    path("drafts/<int:pk>/submit/", reviewing.submit, name="draft_submit"),
    path("drafts/<int:pk>/catch-up/", reviewing.catch_up, name="draft_catch_up"),
    path("drafts/<int:pk>/discard/", reviewing.discard, name="draft_discard"),
    path("drafts/<int:pk>/return/", reviewing.send_back, name="draft_return"),
    path("drafts/<int:pk>/publish/", reviewing.publish, name="draft_publish"),
]
