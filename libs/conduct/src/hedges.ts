import {
  addNanos,
  compareInstants,
  formatSeconds,
  nanosBetween,
  readInstant,
  secondsToNanos,
} from '@crossbook/calendar';
import type { ConductRule } from '@crossbook/rulebook';
import { authority, type Inquiry } from './inquiry';
import { agree, contractsIn, contractsOf } from './same-instrument';

function checkInstrument(inquiry: Inquiry, rule: ConductRule, product: string | undefined, field: string): void {
  const { catalogue } = inquiry.situation.rulebook;
  const crossed = contractsOf(catalogue, inquiry.cross.naming);
  if (product === undefined || crossed.length === 0) return inquiry.lacks(field);
  // A put and a call at one strike count as the same.
  const matches = contractsIn(catalogue, product, field).flatMap((leg) =>
    crossed.map((other) => agree(leg, other, ['strike'])),
  );
  if (matches.includes(true)) {
    const message = `The hedge in ${product} was placed while the cross was pending; ${authority(rule)} forbids a hedge in the same product and month, and for an option the same strike. Hedge in another instrument, or after the cross.`;
    inquiry.report('hedge-same-instrument', rule, message);
  } else if (matches.includes(undefined)) {
    inquiry.lacks(field);
  }
}

/** The limits on hedging a C-Cross between the talk and its execution. */
export function checkHedges(inquiry: Inquiry): void {
  const sameInstrument = inquiry.rule('hedge-same-instrument');
  const byIntermediary = inquiry.rule('hedge-by-intermediary');
  const { facts, entries, communication, agreement } = inquiry.cross;
  if (!sameInstrument && !byIntermediary) return;
  if (!facts.hedges) return inquiry.lacks('hedges');

  const { situation } = inquiry;
  const period =
    situation.lenientRuling.protocols.C.preCrossSeconds ?? situation.ruleset.protocols.C?.preCrossSeconds ?? 0;
  const executesAt = entries[0] && addNanos(entries[0].at, secondsToNanos(period));
  facts.hedges.forEach(({ product, by, ...hedge }, index) => {
    const field = `hedges[${index}]`;
    const at = readInstant(hedge.at, `${field}.at`);
    if (communication && compareInstants(at, communication.at) < 0) return;
    if (executesAt && compareInstants(at, executesAt) >= 0) return;

    const informed = inquiry.rule('order-on-information');
    if (!agreement) inquiry.lacks('agreement');
    else if (informed && compareInstants(at, agreement.at) < 0) {
      const happened = `A hedge came ${formatSeconds(nanosBetween(at, agreement.at))} s before the cross was agreed`;
      inquiry.report(
        'order-on-information',
        informed,
        `${happened}; ${authority(informed)} forbids trading on the talk. Hedge once it is agreed.`,
      );
    }
    if (sameInstrument) checkInstrument(inquiry, sameInstrument, product, `${field}.product`);
    if (byIntermediary && by === undefined) inquiry.lacks(`${field}.by`);
    if (byIntermediary && by === 'intermediary') {
      const early = executesAt ? `${formatSeconds(nanosBetween(at, executesAt))} s ` : '';
      const message = `An intermediary opposite its customer hedged ${early}before the cross executed; ${authority(byIntermediary)} forbids that. Hedge only after it executes.`;
      inquiry.report('hedge-by-intermediary', byIntermediary, message);
    }
  });
}
