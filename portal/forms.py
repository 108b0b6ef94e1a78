"""What every form shares."""

from django.forms.renderers import TemplatesSetting
from django.http import HttpRequest, QueryDict


class Renderer(TemplatesSetting):
    """`{{ form }}` and `{{ form.name.as_field_group }}` both give `.field` markup."""

    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"


def posted(request: HttpRequest) -> QueryDict | None:
    """Unlike `request.POST or None`, this binds a form to an empty POST too."""
    return request.POST if request.method == "POST" else None
