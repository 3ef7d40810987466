import { NANOS_PER_SECOND, compareInstants, formatSeconds, nanosBetween, readInstant } from '@crossbook/calendar';
import type { AppliedRule, CrossDetail, TimedEvent } from '@crossbook/replay';
import { PROTOCOL_DEFINITIONS, protocolName, type Protocol } from '@crossbook/rulebook';
import { formatMoment } from './words';

/** Messages on an axis of seconds, with the window that their protocol permits. */
export interface MessageTimeline {
  /** The last second that must fit. */
  span: number;
  window?: { from: number; to?: number };
  pins: { seconds: number; label: string }[];
  caption: string;
}

type Waits = Pick<AppliedRule, 'minSeconds' | 'maxSeconds' | 'preCrossSeconds'>;

const NAMES: Record<string, string> = {
  rfq: 'RFQ',
  rfc: 'RFC',
  order: 'Order',
  initiator: "Initiator's order",
  contra: "Other side's order",
};
const STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600];

/** The seconds between an axis's ticks, and how many such steps it has. */
export function scaleAxis(span: number, maxTicks: number): { step: number; steps: number } {
  const step = STEPS.find((each) => span / each < maxTicks) ?? Math.ceil(span / maxTicks / 3600) * 3600;
  return { step, steps: Math.floor(span / step) + 1 };
}

/** With `fromWindow`, any RFQs before the one that opens the window are left out. */
export function planTimeline(
  events: (TimedEvent & { party?: string; amendedAt?: string })[],
  protocol: Protocol | null | undefined,
  { minSeconds, maxSeconds, preCrossSeconds }: Waits = {},
  { fromWindow = false } = {},
): MessageTimeline | undefined {
  const all = events
    .filter((event) => event.type in NAMES)
    .map((event) => ({ ...event, instant: readInstant(event.at, 'at') }))
    .sort((a, b) => compareInstants(a.instant, b.instant));
  type Sent = (typeof all)[number];
  const between = (from: Sent, to: Sent): number => nanosBetween(from.instant, to.instant) / NANOS_PER_SECOND;
  const cross = all.find((event) => event.type !== 'rfq');
  const rfqs = all.slice(0, cross && all.indexOf(cross));
  // Show the latest RFQ sent at least the minimum wait before the cross, or else the latest of all.
  const serves = (rfq: Sent): boolean => !!cross && between(rfq, cross) >= (minSeconds ?? 0);
  const opener = protocol && PROTOCOL_DEFINITIONS[protocol].needsRfq ? (rfqs.findLast(serves) ?? rfqs.at(-1)) : cross;
  const sent = fromWindow && opener ? all.slice(all.indexOf(opener)) : all;
  const [first] = sent;
  if (!first) return undefined;

  const start = opener ? between(first, opener) : 0;
  const window =
    opener && minSeconds !== undefined
      ? { from: start + minSeconds, to: maxSeconds === undefined ? undefined : start + maxSeconds }
      : undefined;
  const pins = sent.map((event) => ({
    seconds: between(first, event),
    label: `${NAMES[event.party ?? event.type]}${event === first ? '' : `, ${formatSeconds(nanosBetween(first.instant, event.instant))} s`}`,
  }));
  if (cross?.amendedAt) {
    const seconds = between(first, { ...cross, instant: readInstant(cross.amendedAt, 'amendedAt') });
    pins.splice(sent.indexOf(cross) + 1, 0, { seconds, label: 'Changed' });
  }
  if (cross && preCrossSeconds !== undefined)
    pins.push({ seconds: between(first, cross) + preCrossSeconds, label: `Crosses ${preCrossSeconds} s later` });
  const limits =
    maxSeconds === undefined
      ? `at least ${minSeconds} s after the first order`
      : `${minSeconds} to ${maxSeconds} s after the RFQ`;
  const bar = window ? ` The bar is ${protocol ? `${protocolName(protocol)}'s` : 'the'} window: ${limits}.` : '';
  return {
    span: Math.max(5, window?.to ?? window?.from ?? 0, ...pins.map(({ seconds }) => seconds)),
    window,
    pins,
    caption: `Seconds from ${formatMoment(first.at, 'exact')}.${bar}`,
  };
}

export function planCrossTimeline(
  cross: Pick<CrossDetail, 'events' | 'protocol' | 'rule'>,
): MessageTimeline | undefined {
  return planTimeline(cross.events, cross.protocol, cross.rule, { fromWindow: true });
}
