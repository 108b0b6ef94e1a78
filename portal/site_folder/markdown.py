"""A site's Markdown as HTML. HTML within it stays text."""

from functools import lru_cache
from typing import NamedTuple

from django.utils.safestring import SafeString


class Rendered(NamedTuple):
    title: str  # the first heading of the top level, if there is one
    html: SafeString


@lru_cache(maxsize=100)
def render(text: str) -> Rendered:
    from markdown_it import MarkdownIt  # a site without Markdown does not wait for it

    parser = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
    tokens = parser.parse(text)
    for token in tokens:
        # The content security policy allows no style attribute.
        if style := token.attrs.pop("style", None):
            token.attrSet("class", f"align-{str(style).partition(':')[2]}")
    headings = (tokens[n + 1] for n, token in enumerate(tokens) if token.tag == "h1")
    parts = heading.children if (heading := next(headings, None)) else None
    title = "".join(part.content for part in parts or ())
    return Rendered(title, SafeString(parser.renderer.render(tokens, parser.options, {})))
