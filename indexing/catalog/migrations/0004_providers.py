import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0003_harvesters"),
    ]

    operations = [
        migrations.CreateModel(
            name="ProviderName",
            fields=[
                ("key", models.TextField(primary_key=True, serialize=False)),
                ("provider", models.TextField()),
            ],
        ),
        migrations.CreateModel(
            name="ProviderMention",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("mention", models.TextField(db_index=True)),
                (
                    "entry",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="provider_mentions",
                        to="catalog.entry",
                    ),
                ),
            ],
        ),
    ]
