from django.urls import path

from portal.curate.adding import reports

urlpatterns = [
    path("runs/<int:pk>/", reports.run, name="run"),
]
