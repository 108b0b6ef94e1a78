"""The parts that a search page repeats most. Template loops over them took a third of its time."""

from collections.abc import Sequence
from html import escape

from django import template
from django.utils.safestring import SafeString

from portal.discover.options import Option
from portal.discover.sidebar import Panel

register = template.Library()


@register.filter
def as_facts(facts: Sequence[tuple[str, str]]) -> SafeString:
    return SafeString(
        "".join(
            f'<span><span class="muted">{escape(label)}</span> {escape(text)}</span> '
            for label, text in facts
        )
    )


@register.filter
def as_badges(badges: Sequence[str]) -> SafeString:
    return SafeString("".join(f'<span class="badge">{escape(each)}</span> ' for each in badges))


@register.filter
def as_boxes(options: Sequence[Option], panel: Panel) -> SafeString:
    items = "".join(f"<li>{_box(each, panel)}\n{_below(each, panel)}</li>\n" for each in options)
    return SafeString(f'<ul class="options">\n{items}</ul>')


def _box(option: Option, panel: Panel) -> str:
    definition = escape(option.definition)
    title = f' title="{definition}"' if definition else ""
    box = (
        f'<label{title}><input type="checkbox" id="{option.id}" name="{panel.name}" '
        f'value="{escape(option.value)}"{" checked" if option.selected else ""}> '
        f'<span>{escape(option.label)}</span> <span class="count">{option.count:,}</span></label>'
    )
    return f'{box}\n<p class="helptext">{definition}</p>' if option.selected and definition else box


def _below(option: Option, panel: Panel) -> str:
    if not option.children:
        return ""
    more = ""
    if option.hidden and panel.more_url:
        address = escape(panel.more_url)
        more = f'<a class="more" href="{address}" data-swap>{option.hidden:,} more</a>'
    return (
        f"<details{' open' if option.holds_selection else ''}>"
        f'<summary aria-label="Within {escape(option.label)}"></summary>'
        f"{as_boxes(option.children, panel)}\n{more}</details>"
    )
