import { addDays, formatInstant, readDay, type Instant } from '@crossbook/calendar';
import type { UpcomingDto } from '@crossbook/contract';
import {
  applyAmendments,
  diffRulesets,
  diffValues,
  rulesOnDate,
  summariseAmendment,
  type Rulebook,
} from '@crossbook/rulebook';

/** The rulesets and amendments that are published but do not bind yet. */
export function upcomingChanges({ calendar, data, periods, revision }: Rulebook, now: Instant): UpcomingDto {
  const tradeDate = calendar.tradeDateOf(now).text;
  const startOf = (date: string): string => formatInstant(calendar.tradeDateStart(readDay(date, 'effectiveDate')));

  const upcoming = periods.flatMap(({ ruleset }) => {
    const { advisory, issuedDate, effectiveDate, uncertainUntil, summary, held } = ruleset;
    if (effectiveDate <= tradeDate) return [];
    const before = rulesOnDate(data, addDays(effectiveDate, -1));
    const changes = before ? diffRulesets(before, ruleset).changes : [];
    return {
      advisory,
      issuedDate,
      effectiveDate,
      uncertainUntil,
      startsAt: startOf(effectiveDate),
      summary,
      held,
      changes,
    };
  });
  const amendments = periods
    .flatMap((period) => applyAmendments(period.ruleset, period.amendments, data.products))
    .filter(({ amendment }) => amendment.effectiveDate > tradeDate)
    .map(({ amendment, before, after }) => ({
      ...summariseAmendment(amendment),
      startsAt: startOf(amendment.effectiveDate),
      changes: diffValues(before, after),
    }));
  return { revision, tradeDate, upcoming, amendments };
}
