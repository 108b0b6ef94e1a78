"""Telling people by mail of the drafts and conflicts that wait for them."""

import logging
from datetime import timedelta
from smtplib import SMTPDataError, SMTPRecipientsRefused
from typing import NamedTuple

from django.conf import settings
from django.contrib.auth.models import User
from django.core.mail import EmailMessage
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone

from indexing.catalog.locks import exclusive, writing
from indexing.catalog.models import Entry
from portal.curate import rights
from portal.curate.models import Draft, Notice

logger = logging.getLogger(__name__)

PAUSE = timedelta(minutes=15)  # between two mails to one person
_MOST_LISTED = 30


class Item(NamedTuple):
    what: str
    title: str
    path: str


def send_digests(*, hurried: bool = False) -> None:
    """What a mail server does not take now is still untold at the next sweep."""
    if hurried or not settings.ORRERY_MAIL_URL:
        return
    with exclusive("mail", wait=False) as held:
        if not held:
            return
        for user in User.objects.filter(is_active=True).exclude(email="").order_by("pk"):
            try:
                _tell(user)
            except (SMTPRecipientsRefused, SMTPDataError, ValueError) as error:
                logger.warning("Mail to %s was refused: %s", user, error)
            except OSError as error:
                logger.warning("Mail is put off: %s", error)
                return


def _tell(user: User) -> None:
    waiting = {item.path: item for item in _waiting_for(user)}
    told = dict(user.notices.values_list("item", "pk"))
    if settled := [pk for path, pk in told.items() if path not in waiting]:
        with writing():  # so that a draft which is returned and submitted again is news again
            user.notices.filter(pk__in=settled[:10_000]).delete()
    new = [item for path, item in waiting.items() if path not in told]
    if not new or user.notices.filter(sent__gt=timezone.now() - PAUSE).exists():
        return
    context = {
        "items": new[:_MOST_LISTED],
        "more": len(new[_MOST_LISTED:]),
        "base": settings.ORRERY_BASE_URL,
    }
    subject = f"{settings.ORRERY_SITE_NAME}: {len(new):,} waiting for your decision"
    body = render_to_string("curate/accounts/digest.txt", context)
    EmailMessage(
        subject, body, to=[user.email], headers={"Auto-Submitted": "auto-generated"}
    ).send()
    with writing():
        Notice.objects.bulk_create(Notice(user=user, item=item.path) for item in new)


def _waiting_for(user: User) -> list[Item]:
    """Only what this account can decide."""
    drafts = Draft.objects.submitted().filter(source__in=rights.sources_published_by(user))
    rows = drafts.exclude(author=user).values_list("pk", "title", "author__username")
    items = [
        Item(f"Draft by {author}", title, reverse("curate:draft", args=[pk]))
        for pk, title, author in rows
    ]
    if rights.is_manager(user):
        items += [
            Item("Conflict with its source", title, reverse("curate:conflict", args=[pk]))
            for pk, title in Entry.objects.conflicts().values_list("pk", "title")
        ]
    return items
