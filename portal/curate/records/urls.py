"""The addresses of records, their history and their withdrawal."""

from django.urls import path

from portal.curate.records import hiding, history, views, withdrawing

_WITHDRAW = {"operation": withdrawing.WITHDRAW}
_RESTORE = {"operation": withdrawing.RESTORE}
_REVISION = "records/<int:pk>/revisions/<int:revision>/"

urlpatterns = [
    path("", views.home, name="home"),
    path("records/withdraw/", withdrawing.listed, _WITHDRAW, name="withdraw_listed"),
    path("records/restore/", withdrawing.listed, _RESTORE, name="restore_listed"),
    path("records/withdraw-search/", withdrawing.searched, name="withdraw_searched"),
    path("records/visibility/", hiding.listed, name="visibility_listed"),
    path("records/<int:pk>/visibility/", hiding.one, name="visibility"),
    path("records/<int:pk>/", views.record, name="record"),
    path("records/<int:pk>/withdraw/", withdrawing.one, _WITHDRAW, name="withdraw"),
    path("records/<int:pk>/restore/", withdrawing.one, _RESTORE, name="restore"),
    path("records/<int:pk>/compare/", history.compare, name="compare"),
    path(_REVISION, history.revision, name="revision"),
    path(f"{_REVISION}download/", history.download, name="download_revision"),
    path(f"{_REVISION}revert/", history.revert, name="revert"),
]
