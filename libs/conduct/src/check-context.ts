import { formatSeconds, type Instant } from '@crossbook/calendar';
import type { Cited, ConductRule, ConductRuleName, Protocol, RuleContext, Warning } from '@crossbook/rulebook';
import type { Cross } from './cross';
import type { CheckResult, Finding, FindingCode, SendWindow, Verdict } from './result';

/** What the caller knows beyond the cross. */
export interface CheckSetting {
  /** The rules at another moment, for a communication on an earlier trade date. Absent where we hold none. */
  rulesAt?(instant: Instant): RuleContext | undefined;
  /** The caller's present time. A send window that closed before it is not offered. */
  askedAt?: Instant;
  /** The cross is over, so its findings give no advice on entering it. */
  isPast?: boolean;
}

/** The state of judging one cross as one protocol: what was found, and what could not be checked. */
export class CheckContext {
  readonly findings: Finding[] = [];
  readonly notChecked: string[] = [];
  readonly warnings: Warning[] = [];
  window?: SendWindow;
  exemption?: CheckResult['exemption'];
  /** The cross is not complete yet. */
  pending = false;
  /** Some rule or message that the verdict needs is unknown. */
  uncertain = false;
  /** The verdict depends on a value that strict mode would drop. */
  reliesOnUnconfirmed = false;
  /** The protocol is open only on a condition that we cannot test. */
  conditional = false;

  constructor(
    readonly ruleContext: RuleContext,
    readonly cross: Cross,
    readonly protocol: Protocol | null,
    readonly setting: CheckSetting,
  ) {}

  /** A conduct rule, if the ruleset has it. */
  rule(name: ConductRuleName): ConductRule | undefined {
    return this.ruleContext.conductRule(name);
  }

  /** Records that the verdict depends on a value that strict mode may reject. `rules` is where the value came from. */
  relyOn(value: Cited, rules = this.ruleContext): void {
    if (!rules.isConfirmed(value)) this.reliesOnUnconfirmed = true;
    if (rules.withholds(value)) this.uncertain = true;
  }

  /** Reports a breach that the facts prove. */
  report(code: FindingCode, cited: Cited, message: string, rules = this.ruleContext): void {
    const severity = rules.withholds(cited) ? 'undetermined' : 'violation';
    this.findings.push({ code, severity, message, sources: cited.sources });
  }

  /** Reports what may be a breach, where the facts or the advisories do not settle it. */
  reportDoubt(code: FindingCode, cited: Cited, message: string): void {
    this.findings.push({ code, severity: 'undetermined', message, sources: cited.sources });
  }

  /** The last sentence of a finding, with a leading space: the remedy or, for a past cross, `inRetrospect`. */
  advise(remedy: string, inRetrospect?: string): string {
    const sentence = this.setting.isPast ? inRetrospect : remedy;
    return sentence ? ` ${sentence}` : '';
  }

  /** For a message that came `nanos` too soon. */
  adviseWaiting(nanos: number): string {
    const seconds = formatSeconds(nanos);
    return this.advise(`Wait ${seconds} s longer.`, `It was ${seconds} s too early.`);
  }

  markNotChecked(field: string): void {
    if (!this.notChecked.includes(field)) this.notChecked.push(field);
  }

  /** Warns that a fact was given, but that no rule uses it for this cross. */
  markNotApplicable(field: string, reason: string): void {
    const message = `${field} does not affect this verdict: ${reason}.`;
    if (!this.warnings.some((warning) => warning.message === message))
      this.warnings.push({ code: 'fact-not-applicable', message });
  }

  verdict(): Verdict {
    if (this.findings.some(({ severity }) => severity === 'violation')) return 'violation';
    if (this.findings.length > 0 || this.uncertain) return 'undetermined';
    if (this.exemption) return 'exempt';
    if (this.pending) return 'pending';
    return this.conditional ? 'undetermined' : 'compliant';
  }
}

/** The source to name in a sentence. */
export const citation = ({ sources }: Cited): string => sources[0] ?? 'The ruleset';
