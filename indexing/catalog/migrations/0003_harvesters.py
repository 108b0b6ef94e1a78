"""What harvesters need to know of an entry: whether it was public, and when its exports changed."""

import django.utils.timezone
import msgspec
from django.apps.registry import Apps
from django.db import migrations, models

from indexing.catalog.packing import unpack


class Stored(msgspec.Struct):
    visibility: str = "public"


def remember_public(apps: Apps, schema_editor: object) -> None:
    entries = apps.get_model("catalog", "Entry").objects
    entries.filter(hidden=False, withdrawn="").update(was_public=True)
    revisions = apps.get_model("catalog", "Revision").objects
    shown = revisions.filter(entry__was_public=False).exclude(action="kept")
    rows = shown.values_list("entry", "original__packed_record").iterator()
    for pk in {pk for pk, packed in rows if unpack(packed, Stored).visibility == "public"}:
        entries.filter(pk=pk).update(was_public=True)


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0002_platform_ruling"),
    ]

    operations = [
        migrations.AddField(
            model_name="entry",
            name="datestamp",
            field=models.DateTimeField(default=django.utils.timezone.now),
        ),
        migrations.AddField(
            model_name="entry",
            name="export_digest",
            field=models.CharField(db_default="", max_length=16),
        ),
        migrations.AddField(
            model_name="entry",
            name="export_tags",
            field=models.TextField(db_default=""),
        ),
        migrations.AddField(
            model_name="entry",
            name="exports_stale",
            field=models.BooleanField(db_default=False),
        ),
        migrations.AddField(
            model_name="entry",
            name="was_public",
            field=models.BooleanField(db_default=False),
        ),
        migrations.AddIndex(
            model_name="entry",
            index=models.Index(fields=["datestamp", "id"], name="entry_datestamp"),
        ),
        migrations.AddIndex(
            model_name="entry",
            index=models.Index(
                condition=models.Q(("exports_stale", True)),
                fields=["id"],
                name="entry_exports_stale",
            ),
        ),
        migrations.RunPython(remember_public, migrations.RunPython.noop),
    ]
