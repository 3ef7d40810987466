import type { ConductRule } from '@crossbook/rulebook';
import { citation, type CheckContext } from './check-context';

const EXEMPTIONS = {
  block: { rule: 'block-exemption', trades: 'Block trades' },
  efrp: { rule: 'efrp-exemption', trades: 'Exchanges for related positions (EFRP)' },
  lox: { rule: 'lox-exemption', trades: 'Large order executions (LOX) in this product' },
} as const;

export type OffGlobexVenue = keyof typeof EXEMPTIONS | 'pit';

/** Whether an exemption covers the product. Undefined if only a class is given and some of its products are covered. */
function covers({ products }: ConductRule, { ruleContext }: CheckContext): boolean | undefined {
  if (!products) return true;
  const { type, code, underlying, exchange, productClass } = ruleContext.instrument.product;
  if (type !== 'option') return false;
  if (code !== undefined) return products.includes(code) || products.includes(underlying ?? code);
  const listed = ruleContext.rulebook.data.products.filter((product) => products.includes(product.code));
  return listed.some((product) => product.exchange === exchange && product.productClass === productClass)
    ? undefined
    : false;
}

/** A trade away from Globex is exempt, or else it is in the pit, where pre-execution communication is prohibited. */
export function checkVenue(context: CheckContext, venue: OffGlobexVenue): void {
  const exemption = venue === 'pit' ? undefined : EXEMPTIONS[venue];
  const rule = exemption && context.rule(exemption.rule);
  const covered = rule ? covers(rule, context) : false;
  if (exemption && rule && covered !== false) {
    context.relyOn(rule);
    if (covered) {
      context.exemption = { reason: `${exemption.trades} are outside the prohibition.`, sources: rule.sources };
    } else {
      context.uncertain = true;
      context.markNotChecked('product');
    }
    return;
  }

  const notExempt = exemption
    ? `${exemption.trades} are not exempt under ${context.ruleContext.ruleset.advisory}. `
    : '';
  const remedy = 'Cross on Globex by a permitted protocol';
  if (venue === 'block' || venue === 'efrp') {
    return context.report(
      'protocol-not-permitted',
      context.ruleContext.ruling.preExecutionDetail,
      notExempt.trim() + context.advise(`${remedy}.`),
    );
  }
  const ban = context.rule('pit-ban');
  if (!ban) return;
  const message = `${notExempt}The trade was discussed and then made in open outcry; ${citation(ban)} forbids that.${context.advise(`${remedy}, or ask the pit for a market.`)}`;
  context.report('pit-prohibited', ban, message);
}
