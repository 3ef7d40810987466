import type { Product } from '@crossbook/products';
import type { Difference, MissingAdvisory, RulebookData, Ruleset } from '@crossbook/rulebook';

type Heading = Pick<Ruleset, 'advisory' | 'issuedDate' | 'effectiveDate' | 'summary' | 'held'>;

export interface PublishedRulebook extends RulebookData {
  publishedAt: string;
  contentHash: string;
}

export interface Revision {
  revision: number;
  publishedAt: string;
  reason: string;
}

export interface RevisionEvent extends Revision {
  contentHash: string;
}

export interface RulesetList {
  revision: number;
  rulesets: (Heading & { until?: string; missingAdvisories: MissingAdvisory[] })[];
  missingAdvisories: MissingAdvisory[];
}

export interface ProductSearch {
  revision: number;
  total: number;
  products: Product[];
}

export interface Upcoming {
  revision: number;
  tradeDate: string;
  upcoming: (Heading & { startsAt: string; changes: Difference[] })[];
}
