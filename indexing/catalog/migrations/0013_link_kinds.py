from typing import Any

import django.db.models.deletion
from django.db import migrations, models


def note_kinds(apps: Any, schema_editor: Any) -> None:
    entry = apps.get_model("catalog", "Entry").objects.filter(pk=models.OuterRef("entry"))
    apps.get_model("catalog", "Link").objects.update(kind=models.Subquery(entry.values("kind")))


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0012_claims_and_passes"),
    ]

    operations = [
        migrations.AddField(
            model_name="link",
            name="kind",
            field=models.CharField(db_default="", max_length=20),
        ),
        migrations.AlterField(
            model_name="link",
            name="target",
            field=models.ForeignKey(
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="backlinks",
                to="catalog.entry",
            ),
        ),
        migrations.RunPython(note_kinds, migrations.RunPython.noop),
        migrations.AddIndex(
            model_name="link",
            index=models.Index(fields=["target", "relation", "kind"], name="link_to_entry"),
        ),
        migrations.AddIndex(
            model_name="link",
            index=models.Index(
                condition=models.Q(("relation", "platform"), ("target", None)),
                fields=["target", "relation", "key", "kind"],
                name="link_to_platform_name",
            ),
        ),
    ]
