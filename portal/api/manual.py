"""The API's manual: its OpenAPI description as a page that needs no script."""

from collections.abc import Iterator
from http import HTTPStatus
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from ninja import NinjaAPI
from ninja.openapi.docs import DocsBase

from portal.export.members import Json


class Shape(NamedTuple):
    """A type in words, such as "list of", and the component that they lead up to."""

    words: str
    component: str = ""


class Member(NamedTuple):
    """A parameter, or a key of an object."""

    name: str
    shape: Shape
    required: bool
    description: str


class Manual(DocsBase):
    def render_page(self, request: HttpRequest, api: NinjaAPI, **kwargs: Any) -> HttpResponse:
        described = api.get_openapi_schema()
        components = sorted(described["components"]["schemas"].items())
        context = {
            "info": described["info"],
            "operations": list(_operations(described["paths"])),
            "components": [(name, schema, _members(schema)) for name, schema in components],
        }
        return render(request, "api/manual.html", context)


def _operations(paths: Json) -> Iterator[Json]:
    for path, methods in paths.items():
        for method, operation in methods.items():
            parameters = [
                Member(p["name"], _shape(s := p["schema"]), p["required"], _described(s))
                for p in operation["parameters"]
            ]
            open_to_all = method == "get" and "security" not in operation and "{" not in path
            yield operation | {
                "path": path,
                "method": method.upper(),
                "parameters": parameters,
                "to_try": parameters[0] if parameters and open_to_all else None,
                "body": _contents(operation.get("requestBody", {})),
                "responses": [
                    (HTTPStatus(int(status)), _contents(response))
                    for status, response in sorted(operation["responses"].items())
                ],
            }


def _contents(message: Json) -> list[tuple[str, Shape]]:
    contents = message.get("content", {}).items()
    return [(media_type, _shape(content.get("schema", {}))) for media_type, content in contents]


def _members(schema: Json) -> list[Member]:
    return [
        Member(name, _shape(member), name in schema.get("required", ()), _described(member))
        for name, member in schema.get("properties", {}).items()
    ]


def _described(schema: Json) -> str:
    choices = schema.get("enum") or schema.get("items", {}).get("enum")
    sentences = [
        schema.get("description"),
        choices and f"One of {', '.join(choices)}",
        "maximum" in schema and f"At most {schema['maximum']:,}",
        schema.get("default") and f"Default: {schema['default']}",
    ]
    return ". ".join(sentence for sentence in sentences if sentence)


def _shape(schema: Json) -> Shape:
    match schema:
        case {"$ref": reference}:
            return Shape("", reference.rpartition("/")[2])
        case {"anyOf": [first, {"type": "null"}]} | {"anyOf": [{"type": "null"}, first]}:
            return _within("null or", first)
        case {"items": dict(inner)}:
            return _within("list of", inner)
        case {"additionalProperties": dict(inner)}:
            return _within("map to", inner)
    return Shape(schema.get("format") or schema.get("type", "any"))


def _within(words: str, inner: Json) -> Shape:
    shape = _shape(inner)
    return Shape(f"{words} {shape.words}", shape.component)
