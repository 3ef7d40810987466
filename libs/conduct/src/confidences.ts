import type { Protocol } from '@crossbook/rulebook';
import { authority, type Inquiry } from './inquiry';

export function checkConsent(inquiry: Inquiry): void {
  const rule = inquiry.rule('consent');
  const { consent } = inquiry.cross.facts;
  if (!rule || consent) return;
  if (consent === undefined) return inquiry.lacks('consent');
  const message = `The customer had not consented to pre-execution communication; ${authority(rule)} requires consent beforehand. Obtain it before discussing the order.`;
  inquiry.report('no-consent', rule, message);
}

export function checkDisclosure(inquiry: Inquiry): void {
  const rule = inquiry.rule('disclosure');
  const { disclosure } = inquiry.cross.facts;
  if (!rule || disclosure === false) return;
  if (disclosure === undefined) return inquiry.lacks('disclosure');
  const message = `Details of the communication were told to a non-party; ${authority(rule)} forbids that. Keep them among the parties.`;
  inquiry.report('disclosure', rule, message);
}

/** A party may never trade on what it heard. Others are bound only where the ruleset says so of a pending C-Cross. */
export function checkOrdersOnInformation(inquiry: Inquiry, protocol: Protocol | null): void {
  const { orderOnInformation } = inquiry.cross.facts;
  const forParties = inquiry.rule('order-on-information');
  const forAnyone = protocol === 'C' ? inquiry.rule('order-on-pending-cross') : undefined;
  if ((!forParties && !forAnyone) || orderOnInformation === 'none') return;
  if (orderOnInformation === undefined) return inquiry.lacks('orderOnInformation');

  const byParty = orderOnInformation === 'by-party';
  const rule = byParty ? (forParties ?? forAnyone) : forAnyone;
  if (!rule) return;
  const happened = `${byParty ? 'A party' : 'A non-party'} placed an order to exploit the details of the cross`;
  inquiry.report(
    'order-on-information',
    rule,
    `${happened}; ${authority(rule)} forbids that. Enter only the cross itself.`,
  );
}
