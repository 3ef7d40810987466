import type { Actor } from '@crossbook/access';
import { Problem } from '@crossbook/problems';
import { Database, type DeliveryStatus, type DeliveryWithReceiver } from '@crossbook/store';
import { Injectable } from '@nestjs/common';
import { WebhookSenderService } from './webhook-sender.service';
import { DELIVERIES_PER_PAGE, type WebhookDeliveryDto, type WebhooksDto, type WebhooksQuery } from './webhooks.dto';

function toDto(delivery: DeliveryWithReceiver): WebhookDeliveryDto {
  const { id, eventId, type, text, receiverId, receiver, attempts } = delivery;
  return {
    id,
    eventId,
    type,
    text,
    receiverId,
    host: receiver.host,
    status: delivery.status as DeliveryStatus,
    attempts,
    createdAt: delivery.createdAt.toISOString(),
    lastAttemptAt: delivery.lastAttemptAt?.toISOString(),
    nextAttemptAt: delivery.nextAttemptAt?.toISOString(),
    lastError: delivery.lastError ?? undefined,
  };
}

/** The admin operations on webhooks. Receiver URLs come only from the settings, never from the API. */
@Injectable()
export class WebhooksService {
  constructor(
    private readonly database: Database,
    private readonly sender: WebhookSenderService,
  ) {}

  async list({ status, offset, limit = DELIVERIES_PER_PAGE }: WebhooksQuery): Promise<WebhooksDto> {
    const { webhooks } = this.database;
    const receivers = [];
    for (const { id, host } of await webhooks.listReceivers()) {
      const inSettings = this.sender.receivers.some((each) => each.id === id);
      receivers.push({ id, host, inSettings, ...(await webhooks.count(id)) });
    }
    const { total, deliveries } = await webhooks.list(status, { offset, limit });
    return { receivers, total, deliveries: deliveries.map(toDto) };
  }

  sendTest({ name }: Actor): Promise<void> {
    if (this.sender.receivers.length === 0)
      throw new Problem('conflict', 'Webhooks are off. The operator turns them on with CROSSBOOK_WEBHOOK_URLS.');
    return this.database.transaction(async ({ webhooks, audit }) => {
      const text = `A test from Crossbook, sent by ${name}.`;
      await webhooks.queue({ type: 'webhook.test', text, page: '/access/webhooks', data: { sentBy: name } });
      await audit.append({ actor: name, action: 'webhook.tested', subject: 'webhooks', detail: {} });
    });
  }

  retry(id: string, { name }: Actor): Promise<WebhookDeliveryDto> {
    return this.database.transaction(async ({ webhooks, audit }) => {
      const delivery = toDto(await webhooks.retry(id));
      const detail = { delivery: id, type: delivery.type, address: delivery.host };
      await audit.append({ actor: name, action: 'webhook.retried', subject: 'webhooks', detail });
      return delivery;
    });
  }
}
