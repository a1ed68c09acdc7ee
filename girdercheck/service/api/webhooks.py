"""Webhooks and their deliveries."""

from typing import Annotated

from fastapi import Query
from pydantic import Field

from girdercheck.service.api.dependencies import Admin, Given, PageQuery, versioned_router
from girdercheck.service.api.documents import Delivery, NewWebhook, Page, Webhook
from girdercheck.service.context import Service
from worker.refusals import Invalid
from worker.store import webhooks
from worker.store.audit import EventType
from worker.store.tables import Status
from worker.webhooks.addresses import AddressError, destinations

router = versioned_router("webhooks")


class WebhookRequest(Given):
    url: str = Field(max_length=2000)
    events: list[EventType] = Field([], description="Empty means every event.")


class DeliveryQuery(PageQuery):
    status: Status | None = None


@router.post("/webhooks", status_code=201)
def create_webhook(service: Service, admin: Admin, body: WebhookRequest) -> NewWebhook:
    try:
        destinations(body.url, service.settings.webhook_allowed_networks)
    except AddressError as error:
        raise Invalid(str(error), "url") from None
    with service.store.writing() as db:
        return NewWebhook.model_validate(webhooks.create(db, admin, body.url, body.events))


@router.get("/webhooks")
def list_webhooks(
    service: Service, _: Admin, query: Annotated[PageQuery, Query()]
) -> Page[Webhook]:
    with service.store.reading() as db:
        return Page[Webhook].model_validate(webhooks.listed(db, query.paging))


@router.delete("/webhooks/{webhook_id}", status_code=204)
def remove_webhook(service: Service, admin: Admin, webhook_id: str) -> None:
    with service.store.writing() as db:
        webhooks.remove(db, admin, webhooks.get(db, webhook_id))


@router.get("/webhooks/{webhook_id}/deliveries")
def list_deliveries(
    service: Service, _: Admin, webhook_id: str, query: Annotated[DeliveryQuery, Query()]
) -> Page[Delivery]:
    with service.store.reading() as db:
        found = webhooks.deliveries(db, webhooks.get(db, webhook_id), query.paging, query.status)
        return Page[Delivery].model_validate(found)
