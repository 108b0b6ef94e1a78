"""Requests to /oai in this process, and what their answers hold."""

from django.test import Client
from lxml import etree

from indexing.catalog import changes
from indexing.catalog.entries import Cause
from indexing.catalog.models import Entry
from indexing.formats.xml import Node

CLIENT = Client()
DC = "metadataPrefix=oai_dc"


def ask(query):
    response = CLIENT.get("/oai", QUERY_STRING=query)
    assert response.status_code == 200
    return Node(etree.fromstring(response.content))


def error(answer):
    return answer.first("error").attribute("code")


def pages(query, verb="ListIdentifiers"):
    answer = ask(f"verb={verb}&{query}")
    yield answer
    while token := answer.text(f"{verb}/resumptionToken"):
        answer = ask(f"verb={verb}&resumptionToken={token}")
        yield answer


def identifiers(*answers):
    return [h.text("identifier") for answer in answers for h in answer.descendants("header")]


def withdraw(identifier):
    ids = Entry.objects.named(identifier).values_list("pk", flat=True)
    changes.withdraw(ids, Entry.Withdrawn.BY_MANAGER, Cause("test"))
