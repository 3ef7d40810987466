import {
  addNanos,
  compareInstants,
  formatChicagoTime,
  formatInstant,
  hoursEndAfter,
  type Hours,
  type Instant,
} from '@crossbook/calendar';
import type { CheckContext } from './check-context';

/** A span that opens `min` and closes `max` nanoseconds after `from`. */
export interface Span {
  from: Instant;
  min: number;
  max: number;
}

/** Marks the cross as pending, and says why no time can be given for its next message. */
export function offerNoWindow(context: CheckContext, message: string): void {
  context.pending = true;
  if (context.findings.length === 0 && !context.uncertain) context.warnings.push({ code: 'no-window', message });
}

/**
 * Marks the cross as pending. Its send window is the overlap of the spans, cut short at the market's close or the end
 * of the permitted hours.
 */
export function offerWindow(context: CheckContext, spans: [Span, ...Span[]], hours?: Hours): void {
  const { from: start } = spans[0];
  const ends = [context.ruleContext.tradingEndAfter(start), ...(hours ? [hoursEndAfter(start, hours)] : [])];
  const closings = [
    ...ends.map((end) => addNanos(end, -1)),
    ...spans.filter(({ max }) => max < Infinity).map(({ from, max }) => addNanos(from, max)),
  ];
  const opensAt = spans
    .map(({ from, min }) => addNanos(from, min))
    .reduce((a, b) => (compareInstants(a, b) > 0 ? a : b));
  const closesAt = closings.reduce((a, b) => (compareInstants(a, b) < 0 ? a : b));
  const { askedAt } = context.setting;
  if (compareInstants(opensAt, closesAt) > 0) {
    const end = formatChicagoTime(addNanos(closesAt, 1));
    offerNoWindow(
      context,
      `Trading or the permitted hours end at ${end}, before the wait is over. Begin again when they reopen.`,
    );
  } else if (askedAt && compareInstants(askedAt, closesAt) > 0) {
    offerNoWindow(context, `The window for the next message closed at ${formatInstant(closesAt)}. Begin again.`);
  } else {
    context.pending = true;
    context.window = { opensAt: formatInstant(opensAt), closesAt: formatInstant(closesAt) };
  }
}
