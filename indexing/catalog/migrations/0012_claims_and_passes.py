import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0011_change_sets_and_schemas"),
    ]

    operations = [
        migrations.CreateModel(
            name="Claim",
            fields=[
                ("key", models.TextField(primary_key=True, serialize=False)),
            ],
        ),
        migrations.CreateModel(
            name="Pass",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("generation", models.CharField(blank=True, max_length=40)),
                (
                    "phase",
                    models.CharField(
                        choices=[
                            ("new", "New"),
                            ("resolve", "Resolve"),
                            ("stamp", "Stamp"),
                            ("write", "Write"),
                            ("build", "Build"),
                        ],
                        default="new",
                        max_length=10,
                    ),
                ),
                ("runs", models.JSONField(default=list)),
                ("again", models.BooleanField(default=False)),
                ("advanced", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={
                "verbose_name_plural": "passes",
            },
        ),
        migrations.CreateModel(
            name="Step",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("first", models.PositiveBigIntegerField()),
                ("last", models.PositiveBigIntegerField()),
                ("done", models.BooleanField(default=False)),
                ("built", models.BinaryField(default=b"")),
                (
                    "part_of",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="steps",
                        to="catalog.pass",
                    ),
                ),
            ],
            options={
                "indexes": [models.Index(fields=["part_of", "done", "id"], name="step_to_do")],
            },
        ),
    ]
