"""Find, in their history, what the corrections that lack a change of their source were made to."""

from typing import Any

from django.db import migrations
from django.db.models import F


def note_merge_bases(apps: Any, schema_editor: Any) -> None:
    entries = apps.get_model("catalog", "Entry").objects
    for entry in entries.exclude(upstream=None).exclude(upstream=F("current")):
        history = entry.revisions.order_by("pk")
        made = history.filter(original=entry.current_id).first()
        if not made or (made.run and made.run.origin != "upload"):
            continue  # an earlier version of the source's own was chosen on purpose
        given = history.filter(
            pk__lt=made.pk,
            run__origin__in=["command", "harvest"],
            action__in=["created", "updated", "kept"],
            original__path__in=[entry.current.path, entry.upstream.path],  # and not a rival file
        ).last()
        if given and given.original_id != entry.upstream_id:
            entries.filter(pk=entry.pk).update(merge_base=given.original_id)


class Migration(migrations.Migration):
    dependencies = [("catalog", "0006_hide_secrets")]

    operations = [migrations.RunPython(note_merge_bases, migrations.RunPython.noop)]
