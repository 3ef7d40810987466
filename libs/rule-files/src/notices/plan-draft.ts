import { Problem, joinWords, quote } from '@crossbook/problems';
import { findRuleset, rulesetInForce, type DraftStart, type RulebookContent, type Ruleset } from '@crossbook/rulebook';
import { readHeading, type NoticeHeading } from './heading';

export const NOTICE_OUTCOMES = ['new-advisory', 'gap-filled', 'attached'] as const;

/** Values given by the user. They override those read from the notice. */
export interface NoticeAnswers extends Pick<
  DraftStart,
  'advisory' | 'issuedDate' | 'effectiveDate' | 'from' | 'fills'
> {
  restates?: boolean;
}

export interface NoticePlan {
  found: NoticeHeading;
  outcome: (typeof NOTICE_OUTCOMES)[number];
  explanation: string;
  /** What a person should check. */
  notices: string[];
  start: DraftStart;
}

const NO_TEXT = 'The PDF has no text, as with a scan, so nothing could be read from it.';
const OUR_RULE = '539';
const FIELD_NAMES = { advisory: 'number', issuedDate: 'date of issue', effectiveDate: 'first trade date' };
type Field = keyof typeof FIELD_NAMES;

function askFor(fields: Field[], found: NoticeHeading, text: string): Problem {
  const cause = text
    ? `We could not read the notice's ${joinWords(
        fields.map((field) => FIELD_NAMES[field]),
        'or',
      )} for certain.`
    : NO_TEXT;
  const errors = fields.map((field) => ({ field, message: `Give its ${FIELD_NAMES[field]} as ${field}.` }));
  const detail = `${cause} Send it again with ${joinWords(fields)}, and it will be attached.`;
  return new Problem('invalid-request', detail, { field: fields[0], errors, found, hasText: !!text });
}

function disagreements(found: NoticeHeading, used: Partial<Record<Field, string>>): string[] {
  return (Object.keys(FIELD_NAMES) as Field[])
    .filter((field) => found[field] && used[field] && found[field].toUpperCase() !== used[field].toUpperCase())
    .map((field) => `The notice gives its ${FIELD_NAMES[field]} as ${found[field]}, but the draft has ${used[field]}.`);
}

function planAttachment(held: Ruleset, found: NoticeHeading, answers: NoticeAnswers): Omit<NoticePlan, 'found'> {
  const { advisory } = held;
  const { issuedDate, effectiveDate, restates, fills, from } = answers;
  const isIgnored = restates || fills || from;
  return {
    outcome: 'attached',
    explanation: `We hold the rules of ${advisory} already, so the draft attaches the notice to them.`,
    notices: [
      ...disagreements(found, {
        advisory,
        issuedDate: issuedDate ?? held.issuedDate,
        effectiveDate: effectiveDate ?? held.effectiveDate,
      }),
      ...(isIgnored ? ['No value was re-cited or copied, since that is only for a new advisory.'] : []),
    ],
    start: { from: advisory, issuedDate, effectiveDate, reason: `Attach the notice of ${advisory}` },
  };
}

function planNewRuleset(
  rulebook: RulebookContent,
  found: NoticeHeading,
  answers: NoticeAnswers & { advisory: string; effectiveDate: string },
): Omit<NoticePlan, 'found'> {
  const { advisory, effectiveDate, issuedDate = found.issuedDate, restates } = answers;
  const from = answers.from ?? rulesetInForce(rulebook, effectiveDate)?.advisory;
  const listed = rulebook.missingAdvisories.find((each) => each.advisory.toUpperCase() === advisory.toUpperCase());
  const fills = answers.fills ?? listed?.advisory;
  const isGap = !!fills || rulebook.rulesets.some((ruleset) => ruleset.effectiveDate > effectiveDate);
  const { supersedes } = found;

  const notices = disagreements(found, { advisory, issuedDate, effectiveDate });
  if (supersedes && supersedes !== from) {
    const whose = findRuleset(rulebook, supersedes) ? '' : ', whose rules we do not hold';
    notices.push(`It supersedes ${supersedes}${whose}, but the draft copies ${from}. Check every value.`);
  }
  if (!issuedDate) notices.push('We could not read its date of issue. Enter it under Details.');
  const role = isGap ? 'fills a gap in our history' : 'is a new advisory';
  return {
    outcome: isGap ? 'gap-filled' : 'new-advisory',
    explanation: `${advisory} ${role}, from trade date ${effectiveDate}. The draft starts as a copy of ${from}: enter what the notice changes.`,
    notices,
    start: { advisory, effectiveDate, issuedDate, from, fills, restates, reason: `Enter ${advisory} from its notice` },
  };
}

/** Plans the draft for a notice. `into` is the ruleset of an existing draft to add it to. No field is guessed. */
export function planNoticeDraft(
  text: string,
  rulebook: RulebookContent,
  answers: NoticeAnswers,
  into?: Ruleset,
): NoticePlan {
  const { rules, ...found } = readHeading(text);
  const withCautions = (plan: Omit<NoticePlan, 'found'>): NoticePlan => {
    const cautions = [
      !text && `${NO_TEXT} It is attached as it is, with no hints and no blackline.`,
      rules && !rules.includes(OUR_RULE) && `The notice refers to ${quote(rules)}, not to Rule ${OUR_RULE}.`,
    ];
    return { ...plan, found, notices: [...cautions.flatMap((each) => each || []), ...plan.notices] };
  };
  if (into) {
    const explanation = `The notice is attached to this draft of ${into.advisory}.`;
    return withCautions({ ...planAttachment(into, found, {}), explanation });
  }

  const { advisory = found.advisory, effectiveDate = found.effectiveDate } = answers;
  const held = advisory && findRuleset(rulebook, advisory);
  if (held) return withCautions(planAttachment(held, found, answers));
  if (advisory && effectiveDate)
    return withCautions(planNewRuleset(rulebook, found, { ...answers, advisory, effectiveDate }));
  throw askFor(
    [...(advisory ? [] : ['advisory' as const]), ...(effectiveDate ? [] : ['effectiveDate' as const])],
    found,
    text,
  );
}
