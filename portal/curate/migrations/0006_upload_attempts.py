from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("curate", "0005_dois"),
    ]

    operations = [
        migrations.AddField(
            model_name="pendingupload",
            name="attempts",
            field=models.PositiveSmallIntegerField(db_default=0, default=0),
        ),
    ]
