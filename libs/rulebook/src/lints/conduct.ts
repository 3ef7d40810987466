import { TIMED_CONDUCT_RULES, type Ruleset } from '../model';
import { repeats, rulesetError, type Lint } from './lint';

export function unsoundConduct(ruleset: Ruleset): Lint[] {
  const complaints = repeats(ruleset.conduct.map(({ rule }) => rule)).map(
    (rule) => `the ${rule} rule is listed twice. Remove one.`,
  );
  for (const { rule, seconds, products } of ruleset.conduct) {
    if (TIMED_CONDUCT_RULES.includes(rule) && (seconds ?? -1) < 0) {
      complaints.push(`the ${rule} rule needs a time. Give 0 seconds or more.`);
    }
    if (rule === 'lox-exemption' && !products?.length) {
      complaints.push(`the ${rule} rule covers nothing. List the futures whose options it covers.`);
    }
  }
  return complaints.map((complaint) => rulesetError(ruleset, 'invalid-conduct-rule', complaint));
}
