"""The tables of every app as they are after given migrations, whatever today's models say."""

from collections.abc import Sequence
from typing import Any

from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import Field, Model

Migration = tuple[str, str]  # app, name


def applied() -> list[Migration]:
    """The migrations that the database has had, without those that others imply."""
    loader = MigrationLoader(connection)
    done = loader.graph.nodes.keys() & loader.applied_migrations.keys()
    parents = {parent.key for key in done for parent in loader.graph.node_map[key].parents}
    return sorted(done - parents)


def unknown(migrations: Sequence[Migration]) -> list[Migration]:
    known = MigrationLoader(None).graph.nodes
    return [migration for migration in migrations if migration not in known]


def tables(migrations: Sequence[Migration]) -> dict[str, type[Model]]:
    apps = MigrationLoader(None).graph.make_state(list(migrations)).apps
    return {
        model._meta.db_table: model
        for model in apps.get_models(include_auto_created=True)
        if model._meta.can_migrate(connection)
    }


def columns(model: type[Model]) -> dict[str, "Field[Any, Any]"]:
    return {str(field.column): field for field in model._meta.local_concrete_fields}
