"""How every form is drawn."""

from django.forms.renderers import TemplatesSetting


class Renderer(TemplatesSetting):
    """`{{ form }}` and `{{ form.name.as_field_group }}` both give `.field` markup."""

    form_template_name = "forms/form.html"
    field_template_name = "forms/field.html"
