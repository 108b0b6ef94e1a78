"""A draft took its file's name from the document that it changes, secrets and all."""

from typing import Any

from django.db import migrations


def rename_files(apps: Any, schema_editor: Any) -> None:
    drafts = apps.get_model("curate", "Draft").objects
    changing = drafts.filter(file__contains="://").exclude(base=None)
    for pk, file in list(changing.values_list("pk", "base__file")):
        drafts.filter(pk=pk).update(file=file)


class Migration(migrations.Migration):
    dependencies = [("curate", "0001_initial"), ("catalog", "0006_hide_secrets")]

    operations = [migrations.RunPython(rename_files, migrations.RunPython.noop)]
