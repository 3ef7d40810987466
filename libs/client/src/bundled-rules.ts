import type { RulebookData } from '@crossbook/rulebook';
import { BUNDLED_RULES_JSON } from './generated/bundled-rules';

/** The rules in `seeds/` when this package was built: revision 1 of a new service of the same release. */
export function bundledRules(): RulebookData {
  return JSON.parse(BUNDLED_RULES_JSON) as RulebookData;
}
