"""The addresses of the quality dashboard, levels, platforms and their aliases."""

from django.urls import path

from portal.curate.quality import aliases, dashboard, levels, platforms

urlpatterns = [
    path("quality/", dashboard.overview, name="quality"),
    path("quality/<slug:name>/", dashboard.source, name="source_quality"),
    path("quality/<slug:name>/findings.csv", dashboard.spreadsheet, name="findings_csv"),
    path("quality/<slug:name>/level/<int:level>/", dashboard.level, name="records_at_level"),
    path("quality/<slug:name>/<slug:kind>/", dashboard.findings, name="findings"),
    path("quality/<slug:name>/<slug:kind>/causes/", dashboard.causes, name="causes"),
    path("records/<int:pk>/level/", levels.grant, name="grant_level"),
    path("records/<int:pk>/check-links/", levels.check_links, name="check_links"),
    path("platforms/", platforms.queue, name="platforms"),
    path("platforms/rule/", platforms.rule, name="rule_on_platforms"),
    path("platforms/rulings/<int:pk>/undo/", platforms.undo, name="undo_platform_ruling"),
    path("aliases/", aliases.aliases, name="aliases"),
    path("aliases/<int:pk>/remove/", aliases.remove, name="remove_alias"),
]
