"""Django's admin, for accounts and their sources and for nothing else."""

from collections.abc import Iterable
from typing import Any

from django.conf import settings
from django.contrib import admin
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import Group, User
from django.db.models import QuerySet
from django.forms import BaseInlineFormSet, ModelForm, ValidationError
from django.http import HttpRequest

from portal.curate.models import Grant, Identity, Token
from portal.curate.rights import set_manager

admin.site.site_header = admin.site.site_title = f"{settings.ORRERY_SITE_NAME} accounts"
admin.site.site_url = "/curate/"
admin.site.unregister([Group, User])


def _in_words(grants: Iterable[Grant], *, manages: bool) -> str:
    rights = {f"{'publisher' if g.publishes else 'curator'} of {g.source}" for g in grants}
    return ", ".join(["manager"] * manages + sorted(rights)) or "None"


class GrantFormSet(BaseInlineFormSet):  # type: ignore[type-arg]
    def clean(self) -> None:
        """Django checks no constraint that has a column which the form lacks."""
        super().clean()
        kept = [row for form in self if (row := form.cleaned_data) and not row.get("DELETE")]
        sources = [row["source"] for row in kept if "source" in row]
        if len(set(sources)) < len(sources):
            raise ValidationError("Give each source only once.")


class GrantInline(admin.TabularInline):  # type: ignore[type-arg]  # generic in the stubs alone
    model = Grant
    formset = GrantFormSet
    extra = 1
    verbose_name = "source"
    verbose_name_plural = "Sources that this account curates"

    def get_queryset(self, request: HttpRequest) -> QuerySet[Grant]:
        return super().get_queryset(request).filter(from_groups=False)


class IdentityInline(admin.StackedInline):  # type: ignore[type-arg]
    model = Identity
    extra = 0
    verbose_name = verbose_name_plural = "identity at the sign-in provider"
    readonly_fields = ["rights_from_groups"]

    @admin.display(description="Rights from its groups")
    def rights_from_groups(self, identity: Identity) -> str:
        grants = Grant.objects.filter(user=identity.user_id, from_groups=True)
        return _in_words(grants, manages=identity.manages_by_group)


class TokenInline(admin.TabularInline):  # type: ignore[type-arg]
    model = Token
    readonly_fields = ["name", "created", "last_used"]
    max_num = 0  # only its holder may see a new token


@admin.register(User)
class AccountAdmin(UserAdmin):  # type: ignore[type-arg]
    fieldsets = [(None, {"fields": ["username", "password", "email", "is_active", "is_superuser"]})]
    inlines = [GrantInline, IdentityInline, TokenInline]
    list_display = ["username", "email", "rights", "is_active", "last_login"]
    list_filter = ["is_active", "grants__source"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[User]:
        return super().get_queryset(request).prefetch_related("grants__source")

    @admin.display(boolean=True, description="Manager", ordering="is_superuser")
    def is_manager(self, user: User) -> bool:
        return user.is_superuser

    @admin.display(ordering="is_superuser")
    def rights(self, user: User) -> str:
        return _in_words(user.grants.all(), manages=self.is_manager(user))

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "is_superuser":
            kwargs["label"] = "Manager"
            kwargs["help_text"] = "Publishes, withdraws, configures sources and gives out accounts."
        return super().formfield_for_dbfield(db_field, request, **kwargs)

    def save_model(
        self, request: HttpRequest, obj: User, form: "ModelForm[User]", change: bool
    ) -> None:
        set_manager(obj, obj.is_superuser)
        super().save_model(request, obj, form, change)
        if "is_superuser" in form.changed_data:  # it is a manager's word now, not a group's
            Identity.objects.filter(user=obj).update(manages_by_group=False)
