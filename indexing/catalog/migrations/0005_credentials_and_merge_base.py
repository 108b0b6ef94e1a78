"""Credentials by the name of a variable, the base of a correction, and runs that broke off."""

import django.core.validators
import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0004_providers"),
    ]

    operations = [
        migrations.AddField(
            model_name="entry",
            name="merge_base",
            field=models.ForeignKey(
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="catalog.original",
            ),
        ),
        migrations.AddField(
            model_name="run",
            name="incomplete",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="source",
            name="credentials",
            field=models.CharField(
                blank=True,
                max_length=100,
                validators=[
                    django.core.validators.RegexValidator(
                        "^ORRERY_CREDENTIALS_[A-Z0-9_]+\\Z",
                        "Give the name of a variable: ORRERY_CREDENTIALS_, then capitals, digits and _.",
                    )
                ],
            ),
        ),
        migrations.AlterField(
            model_name="source",
            name="type",
            field=models.CharField(
                choices=[
                    ("manual", "Added by hand"),
                    ("folder", "Folder"),
                    ("git", "Git repository"),
                    ("http", "HTTP file, archive or folder"),
                    ("oai", "OAI-PMH"),
                ],
                default="manual",
                max_length=10,
            ),
        ),
    ]
