"""`orrery add-manager`."""

import getpass
import os
import sys
from typing import Any

from axes.utils import reset
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.core.management import CommandParser

from indexing.catalog.models import Source
from indexing.ingest.locations import LOCAL
from portal.curate.rights import set_manager
from portal.management.base import CatalogueCommand, usage_error

VARIABLE = "ORRERY_PASSWORD"


class Command(CatalogueCommand):
    help = "Make a manager's account, or give one a new password"

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", metavar="NAME")
        parser.epilog = f"The password is taken from {VARIABLE}, standard input or a prompt."

    def handle(self, *args: Any, **options: Any) -> None:
        name = User.normalize_username(options["name"])
        user = User.objects.filter(username=name).first() or User(username=name)
        try:
            user.clean_fields(exclude=["password"])
            validate_password(password := _password(), user)
        except ValidationError as error:
            raise usage_error(" ".join(error.messages)) from None
        news = ", with a new password" if user.pk else ""
        user.set_password(password)
        user.is_active = True
        set_manager(user, True)
        user.save()
        reset(username=name)
        if not Source.objects.exists():  # so that there is somewhere to add records to
            Source.objects.create(name=LOCAL)
        self.stdout.write(f"{name} is a manager{news}. Sign in at /curate/.")


def _password() -> str:
    if given := os.environ.get(VARIABLE):
        return given
    if not sys.stdin.isatty():
        return sys.stdin.readline().rstrip("\r\n")
    password = getpass.getpass()
    if password != getpass.getpass("Password again: "):
        raise usage_error("the two passwords differ")
    return password
