"""The addresses of uploads and of run reports."""

from django.urls import path

from portal.curate.adding import reports, views

urlpatterns = [
    path("add/", views.add, name="add"),
    path("add/<int:pk>/", views.upload, name="upload"),
    path("add/<int:pk>/confirm/", views.confirm, name="confirm_upload"),
    path("add/<int:pk>/discard/", views.discard, name="discard_upload"),
    path("runs/<int:pk>/", reports.run, name="run"),
    path("runs/<int:pk>/findings.csv", reports.findings, name="run_findings"),
]
