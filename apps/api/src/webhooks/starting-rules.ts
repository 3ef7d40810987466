import { chicagoDay, formatDay, formatInstant, readDay, type Instant } from '@crossbook/calendar';
import type { Rulebook } from '@crossbook/rulebook';
import type { WebhookEvent } from '@crossbook/store';

/**
 * An event for each advisory and amendment that takes effect after today in Chicago, and by the next trade date. So a
 * rule is announced a whole trade date before it binds, and a Monday's rule before the weekend.
 */
export function rulesStartingTomorrow({ calendar, data, revision }: Rulebook, now: Instant): WebhookEvent[] {
  const today = formatDay(chicagoDay(now));
  const nextTradeDate = calendar.onOrAfter(calendar.tradeDateOf(now).day + 1).text;
  const advisories = data.rulesets.map(({ advisory, effectiveDate, summary }) => ({
    key: `${advisory} ${effectiveDate}`,
    name: `Advisory ${advisory}`,
    page: `/rulebook/${encodeURIComponent(advisory)}`,
    rule: { kind: 'advisory', advisory, effectiveDate, summary },
  }));
  const amendments = (data.amendments ?? []).map(({ effectiveDate, summary, sources }) => ({
    key: `${effectiveDate} ${summary}`,
    name: 'An amendment',
    page: '/rulebook',
    rule: { kind: 'amendment', sources: [...sources], effectiveDate, summary },
  }));
  return [...advisories, ...amendments]
    .filter(({ rule }) => rule.effectiveDate > today && rule.effectiveDate <= nextTradeDate)
    .map(({ key, name, page, rule }) => ({
      type: 'rule.starts_tomorrow',
      key,
      text: `${name} takes effect on trade date ${rule.effectiveDate}: ${rule.summary}`,
      page,
      data: {
        ...rule,
        startsAt: formatInstant(calendar.tradeDateStart(readDay(rule.effectiveDate, 'effectiveDate'))),
        revision,
      },
    }));
}
