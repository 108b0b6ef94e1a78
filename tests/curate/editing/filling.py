"""Filling in the editors' forms as a browser does."""

import lxml.html
from django.http import QueryDict
from django.template.loader import render_to_string
from django.urls import reverse

from portal.curate.editing.forms import RecordForm


def values_in(html):
    """What a browser would send for the page's editor, with CRLF for line ends."""
    page = lxml.html.fromstring(html)
    (form,) = page.xpath("//form[contains(@class, 'editor')]")
    values = QueryDict(mutable=True)
    for control in form.inputs:
        if control.tag == "textarea":
            text = (control.text or "").removeprefix("\n")
            values.appendlist(control.name, text.replace("\r\n", "\n").replace("\n", "\r\n"))
        elif control.tag == "select" or not control.checkable or control.checked:
            values.appendlist(control.name, control.value or "")
    return values


def filled(values, typed):
    values = values.copy()
    for name, value in typed.items():
        assert name in values or isinstance(value, list), f"the form has no {name}"
        values.setlist(name, value if isinstance(value, list) else [value])
    return values


def drawn(standard, content):
    """The unbound form, and the values of its page."""
    form = RecordForm(None, standard, content)
    inputs = render_to_string("curate/editing/_controls.html", {"form": form})
    return form, values_in(f"<form class='editor'>{inputs}</form>")


def sent(standard, content, typed):
    return RecordForm(filled(drawn(standard, content)[1], typed), standard, content)


def edited(standard, content, typed):
    form = sent(standard, content, typed)
    assert form.is_valid(), form.errors
    return form.content


def violations(schemas, reading):
    """Warnings only say that a part, such as a GML polygon, has no schema to be checked by."""
    return [each.message for each in schemas.check(reading, "") if each.severity == "error"]


def decide(client, action, draft, **data):
    address = reverse(f"curate:draft_{action}", args=[draft.pk])
    return client.post(address, {"serial": draft.serial} | data, follow=True).text


class Page:
    """An editor that a client has open."""

    def __init__(self, client, address, response=None):
        self.client, self.response = client, response or client.get(address, follow=True)
        chain = getattr(self.response, "redirect_chain", None)
        self.address = chain[-1][0] if chain else address
        self.text = self.response.content.decode()

    @property
    def values(self):
        return values_in(self.text)

    def press(self, action="save", typed=None, **options):
        values = filled(self.values, typed or {})
        data = dict(values.lists()) | {"action": action}
        response = self.client.post(self.address, data, follow=True, **options)
        return Page(self.client, self.address, response)
