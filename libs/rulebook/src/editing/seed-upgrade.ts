import { lintRulebook } from '../lints';
import type { RulebookContent } from '../model';
import { applyEdits, changesNothing, editsBetween, findRuleset, type Edits } from './edits';
import { mergeRulebooks } from './merge';
import type { Proposal } from './proposal';
import { sameValue } from './same-value';

interface SeedUpgrade {
  /** The rulebook with the new seeds in each part that nobody has edited. */
  publish?: RulebookContent;
  /** The rest of the new seeds, merged with the edits and laid over `publish`, for a person to decide. */
  offer?: Proposal;
}

function uneditedShare(oldSeeds: RulebookContent, newSeeds: RulebookContent, current: RulebookContent): Edits {
  const { rulesets, withdrawn, ...lists } = editsBetween(oldSeeds, newSeeds);
  const isUnedited = (advisory: string): boolean =>
    sameValue(findRuleset(current, advisory), findRuleset(oldSeeds, advisory));
  const names = (Object.keys(lists) as (keyof typeof lists)[]).filter((name) =>
    sameValue(current[name], oldSeeds[name]),
  );
  return {
    rulesets: rulesets.filter(({ advisory }) => isUnedited(advisory)),
    withdrawn: withdrawn.filter(isUnedited),
    ...Object.fromEntries(names.map((name) => [name, lists[name]])),
  };
}

/** What a release with other seeds than the last one does to a rulebook that its users may have edited. */
export function planSeedUpgrade(
  oldSeeds: RulebookContent,
  newSeeds: RulebookContent,
  current: RulebookContent,
): SeedUpgrade {
  const upgraded = applyEdits(current, uneditedShare(oldSeeds, newSeeds, current));
  // Sound seeds and sound edits can still clash, as when both start a ruleset on one date.
  const isSound = lintRulebook(upgraded).every(({ severity }) => severity !== 'error');
  const publish = isSound && !changesNothing(editsBetween(current, upgraded)) ? upgraded : undefined;

  const published = publish ?? current;
  const { content } = mergeRulebooks({ base: oldSeeds, draft: newSeeds, published }, 'draft');
  const rest = editsBetween(published, content);
  if (changesNothing(rest)) return { publish };
  const advisory = rest.rulesets.length === 1 ? rest.rulesets[0]?.advisory : undefined;
  return { publish, offer: { kind: 'seed-upgrade', advisory, content } };
}
