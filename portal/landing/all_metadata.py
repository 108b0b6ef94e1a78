"""Every element of a record's original, as HTML.

This is written without a template, which takes twenty times as long over thousands of elements.
"""

from collections.abc import Sequence
from html import escape

from django.utils.safestring import SafeString

from indexing.formats.markup.html import without_html
from indexing.formats.outline import Branch, outline, withhold_storage_paths
from portal import markup
from portal.markup.inline import linked

LARGEST_WHOLE = 150_000  # bytes
REPEATS_SHOWN = 10


def all_metadata(content: bytes, marked_up: bool, *, rest_at: str | None) -> SafeString:
    """In a large document long runs of one element give way to a link to `rest_at`, if given."""
    abridged = rest_at is not None and len(content) > LARGEST_WHOLE

    def listed(branches: Sequence[Branch]) -> str:
        return f"<dl>{''.join(map(row, branches))}</dl>" if branches else ""

    def row(branch: Branch) -> str:
        name = escape(branch.name)
        if branch.left_out:
            link = f'href="{escape(rest_at or "")}#metadata" hx-get="{escape(rest_at or "")}"'
            more = f'<a {link} rel="nofollow">Show the other {branch.left_out:,}</a>'
            return f"<dt>{name}</dt><dd>{more}</dd>"
        value = _text(branch.text, marked_up) + "".join(map(_attribute, branch.attributes))
        if branch.children:
            return f'<dt class="group">{name}</dt><dd>{value}{listed(branch.children)}</dd>'
        return f"<dt>{name}</dt><dd>{value}</dd>"

    branches = outline(content, REPEATS_SHOWN if abridged else None)
    withhold_storage_paths(branches)
    return SafeString(listed(branches))


def _text(text: str, marked_up: bool) -> str:
    if not marked_up:
        text = without_html(text)
    if "\n" in text:
        return markup.render(text, marked_up)
    return linked(text) if "://" in text else escape(text)


def _attribute(attribute: tuple[str, str]) -> str:
    name, value = attribute
    return f' <span class="attribute">{escape(name)}: {escape(value)}</span>'
