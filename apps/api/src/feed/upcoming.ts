import { formatInstant, readDay, type Instant } from '@crossbook/calendar';
import type { UpcomingDto } from '@crossbook/contract';
import { diffRulesets, type Rulebook } from '@crossbook/rulebook';

/** The rulesets that are published but do not bind yet. */
export function upcomingChanges({ calendar, periods, revision }: Rulebook, now: Instant): UpcomingDto {
  const tradeDate = calendar.tradeDateOf(now).text;
  const upcoming = periods.flatMap(({ ruleset }, index) => {
    const { advisory, issuedDate, effectiveDate, summary, held } = ruleset;
    if (effectiveDate <= tradeDate) return [];
    const startsAt = formatInstant(calendar.startOf(readDay(effectiveDate, 'effectiveDate')));
    const before = periods[index - 1]?.ruleset;
    return {
      advisory,
      issuedDate,
      effectiveDate,
      startsAt,
      summary,
      held,
      changes: before ? diffRulesets(before, ruleset).changes : [],
    };
  });
  return { revision, tradeDate, upcoming };
}
