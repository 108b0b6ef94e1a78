"""Validating a UMM record against the JSON schema of its profile and version."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import jsonschema_rs

from indexing.findings import Finding
from indexing.formats.reader import Parsed
from indexing.formats.schemas.choice import (
    SchemaFile,
    UnusableSchema,
    judge,
    version_in,
    violation,
)
from indexing.formats.schemas.lines import json_line
from indexing.record import Kind

# The title of the schema for each kind of record. The remaining kind is a variable.
_PROFILES = {Kind.SERVICE: "UMM-S", Kind.DATASET: "UMM-C"}
_VARIABLE_PROFILE = "UMM-Var"
_VERSION_RULE = ("definitions", "MetadataSpecificationType", "properties", "Version", "enum")


@dataclass(frozen=True, eq=False)
class JsonSchema(SchemaFile):
    title: str
    rules: Any


class JsonSchemas:
    def __init__(self, folder: Path) -> None:
        paths = sorted(folder.rglob("*.json"))
        self._files = [schema for path in paths if (schema := _describe(path, folder))]
        self._compiled: dict[JsonSchema, jsonschema_rs.Validator | str] = {}

    def check(self, document: Parsed, kind: Kind) -> list[Finding]:
        profile = _PROFILES.get(kind, _VARIABLE_PROFILE)
        path, record = _unwrapped(document.json)
        version = version_in(str(_member(record, "MetadataSpecification", "Version")))

        def validate(schema: JsonSchema) -> list[Finding]:
            return [
                _violation(schema, error, json_line(document.text, [*path, *error.instance_path]))
                for error in self._validator(schema).iter_errors(record)
            ]

        schemas = [schema for schema in self._files if schema.title.lower() == profile.lower()]
        return judge(profile, schemas, version, validate)

    def _validator(self, schema: JsonSchema) -> jsonschema_rs.Validator:
        if schema not in self._compiled:
            try:
                self._compiled[schema] = jsonschema_rs.validator_for(
                    schema.rules,
                    base_uri=schema.path.as_uri(),
                    retriever=lambda address: self._referred_to(address, schema),
                    mask="the value",
                )
            except (ValueError, jsonschema_rs.ReferencingError) as error:
                self._compiled[schema] = str(error).partition("\n")[0]
        if isinstance(validator := self._compiled[schema], str):
            raise UnusableSchema(validator)
        return validator

    def _referred_to(self, address: str, by: JsonSchema) -> Any:
        name = address.rpartition("/")[2]
        named = [schema for schema in self._files if schema.path.name == name]
        if not named:
            raise LookupError(f"the folder has no {name}")
        return max(named, key=lambda schema: schema.path.parent == by.path.parent).rules


def _violation(schema: JsonSchema, error: jsonschema_rs.ValidationError, line: int) -> Finding:
    place = "/".join(map(str, error.instance_path))
    names = [step for step in error.instance_path if isinstance(step, str)]
    message = f"{place}: {error.message}" if place else error.message
    return violation(schema, message, line, names[-1] if names else "")


def _unwrapped(value: Any) -> tuple[list[str | int], Any]:
    """The record in a CMR answer or item, and the path to it."""
    if isinstance(value, list) and value:
        path, record = _unwrapped(value[0])
        return [0, *path], record
    for wrapper in ("umm", "items"):
        if (inner := _member(value, wrapper)) is not None:
            path, record = _unwrapped(inner)
            return [wrapper, *path], record
    return [], value


def _member(value: Any, *names: str) -> Any:
    for name in names:
        value = value.get(name) if isinstance(value, dict) else None
    return value


def _describe(path: Path, folder: Path) -> JsonSchema | None:
    try:
        rules = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return None
    name = path.relative_to(folder)
    version = version_in(str(_member(rules, *_VERSION_RULE)), *reversed(name.parts))
    return JsonSchema(path, name.as_posix(), version, str(_member(rules, "title")), rules)
