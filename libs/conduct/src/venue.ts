import type { ConductRule } from '@crossbook/rulebook';
import { authority, type Inquiry } from './inquiry';

const EXEMPTIONS = {
  block: { rule: 'block-exemption', trades: 'Block trades' },
  efrp: { rule: 'efrp-exemption', trades: 'EFRPs' },
  lox: { rule: 'lox-exemption', trades: 'LOX orders in this product' },
} as const;

export type OffGlobexVenue = keyof typeof EXEMPTIONS | 'pit';

/** Whether an exemption reaches the product; undefined for a class that holds some products it reaches. */
function covers({ products }: ConductRule, { situation }: Inquiry): boolean | undefined {
  if (!products) return true;
  const { type, code, underlying, exchange, productClass } = situation.instrument.product;
  if (type !== 'option') return false;
  if (code !== undefined) return products.includes(code) || products.includes(underlying ?? code);
  const listed = situation.rulebook.data.products.filter((product) => products.includes(product.code));
  return listed.some((product) => product.exchange === exchange && product.productClass === productClass)
    ? undefined
    : false;
}

/** A trade away from Globex is exempt, or else it is in the pit, where no such talk is allowed. */
export function checkVenue(inquiry: Inquiry, venue: OffGlobexVenue): void {
  const exemption = venue === 'pit' ? undefined : EXEMPTIONS[venue];
  const rule = exemption && inquiry.rule(exemption.rule);
  const covered = rule ? covers(rule, inquiry) : false;
  if (exemption && rule && covered !== false) {
    inquiry.relyOn(rule);
    if (covered) {
      inquiry.exemption = { reason: `${exemption.trades} are outside the prohibition.`, sources: rule.sources };
    } else {
      inquiry.uncertain = true;
      inquiry.lacks('product');
    }
    return;
  }

  const unexempt = exemption ? `${exemption.trades} are not exempt under ${inquiry.situation.ruleset.advisory}. ` : '';
  const mend = 'Cross on Globex by a permitted protocol';
  if (venue === 'block' || venue === 'efrp') {
    return inquiry.report('protocol-not-permitted', inquiry.situation.ruling.preExecutionDetail, `${unexempt}${mend}.`);
  }
  const ban = inquiry.rule('pit-ban');
  if (!ban) return;
  const message = `${unexempt}The trade was discussed and then made in open outcry; ${authority(ban)} forbids that. ${mend}, or ask the pit for a market.`;
  inquiry.report('pit-prohibited', ban, message);
}
