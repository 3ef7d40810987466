import type { CheckQuestion, CheckResult } from '@crossbook/conduct';
import { canonicalJson } from '@crossbook/contract';
import type { MatchQuestion, MatchResult } from '@crossbook/matching';
import type { ProblemDocument } from '@crossbook/problems';
import type {
  Answer,
  FlatTable,
  ProductDescription,
  ProductsQuestion,
  Question,
  Ruleset,
  RulesetDiff,
  SourceReport,
  Timeline,
} from '@crossbook/rulebook';
import { createParser } from 'eventsource-parser';
import { ProblemError } from './errors';
import { ReplayClient } from './replay-client';
import type {
  AmendmentList,
  ProductSearch,
  PublishedRulebook,
  Revision,
  RevisionEvent,
  RulesetList,
  Upcoming,
} from './responses';
import { Transport, type ClientOptions } from './transport';

/** Which revision answers. With neither field, the latest does. */
export interface AsOf {
  revision?: number;
  knownAt?: string;
}

export type NameOptions = Pick<Question, 'type' | 'scheme'>;

export type BatchResult<Result> = { revision: number; results: (Result | { error: ProblemDocument })[] };

export interface FeedListener {
  after?: number;
  signal: AbortSignal;
  onRevision(event: RevisionEvent): void;
  /** Called on each heartbeat, which the server sends every few seconds. */
  onHeartbeat?(): void;
}

async function hashContent({ revision, publishedAt, contentHash, ...content }: PublishedRulebook): Promise<string> {
  const json = new TextEncoder().encode(canonicalJson(content));
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', json));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** A service from before format 2 refuses the parameter, and serves format 1 without it. */
async function inNewestFormat<Result>(call: (format: number | undefined) => Promise<Result>): Promise<Result> {
  try {
    return await call(2);
  } catch (error) {
    if (error instanceof ProblemError && error.problem.field === 'format') return call(undefined);
    throw error;
  }
}

/** Typed calls to a Crossbook service. */
export class CrossbookClient {
  readonly replays: ReplayClient;
  private readonly transport: Transport;
  private readonly downloaded = new WeakSet<PublishedRulebook>();

  constructor(options: ClientOptions) {
    this.transport = new Transport(options);
    this.replays = new ReplayClient(this.transport);
  }

  lookUp(question: Question & AsOf): Promise<Answer> {
    const needsBody = question.legs !== undefined || question.changes !== undefined;
    return this.transport.json('/v1/protocols', needsBody ? { json: question } : { query: question });
  }

  lookUpBatch(queries: (Question & AsOf)[], asOf: AsOf = {}): Promise<BatchResult<Answer>> {
    return this.transport.json('/v1/protocols/batch', { json: { ...asOf, queries } });
  }

  match(question: MatchQuestion & AsOf): Promise<MatchResult> {
    return this.transport.json('/v1/match', { json: question });
  }

  check(question: CheckQuestion & AsOf): Promise<CheckResult> {
    return this.transport.json('/v1/checks', { json: question });
  }

  checkBatch(checks: (CheckQuestion & AsOf)[], asOf: AsOf = {}): Promise<BatchResult<CheckResult>> {
    return this.transport.json('/v1/checks/batch', { json: { ...asOf, checks } });
  }

  rulesets(query: AsOf = {}): Promise<RulesetList> {
    return this.transport.json('/v1/rulesets', { query });
  }

  /** An advisory's rules as issued, or, given a date, the rules of that date as amended. */
  ruleset(advisory: string, query: AsOf = {}): Promise<Ruleset> {
    return this.transport.json(`/v1/rulesets/${encodeURIComponent(advisory)}`, { query });
  }

  amendments(query: AsOf = {}): Promise<AmendmentList> {
    return this.transport.json('/v1/amendments', { query });
  }

  /** The weakly sourced values in a date's rules, and the documents that would confirm them. */
  sources(query: AsOf & { date?: string } = {}): Promise<SourceReport> {
    return this.transport.json('/v1/sources', { query });
  }

  diff(from: string, to: string, asOf: AsOf = {}): Promise<RulesetDiff> {
    return this.transport.json('/v1/rulesets/diff', { query: { ...asOf, from, to } });
  }

  products(query: AsOf & ProductsQuestion = {}): Promise<ProductSearch> {
    return this.transport.json('/v1/products', { query });
  }

  /** What a code, symbol or alias means. */
  product(name: string, query: AsOf & NameOptions = {}): Promise<ProductDescription> {
    return this.transport.json(`/v1/products/${encodeURIComponent(name)}`, { query });
  }

  timeline(product: string, query: AsOf & NameOptions & { strict?: boolean } = {}): Promise<Timeline> {
    return this.transport.json(`/v1/products/${encodeURIComponent(product)}/timeline`, { query });
  }

  revisions(): Promise<{ revisions: Revision[] }> {
    return this.transport.json('/v1/revisions');
  }

  upcoming(): Promise<Upcoming> {
    return this.transport.json('/v1/changes/upcoming');
  }

  /** Downloads a revision and checks its hash and signature. If `saved` is that revision, it is returned instead. */
  rulebook(query: AsOf = {}, saved?: PublishedRulebook): Promise<PublishedRulebook> {
    // With a public key, revalidate only a copy that this client verified. A 304 would skip the signature check.
    const held = saved && (this.downloaded.has(saved) || !this.transport.requiresSignatures) ? saved : undefined;
    const headers = held && { 'if-none-match': `W/"${held.revision}-${held.contentHash}"` };
    const read = async (response: Response): Promise<PublishedRulebook> => {
      if (held && response.status === 304) return held;
      const rulebook = await this.readSignedJson<PublishedRulebook>(response);
      if ((await hashContent(rulebook)) !== rulebook.contentHash)
        throw new Error('the rulebook does not match its hash');
      this.downloaded.add(rulebook);
      return rulebook;
    };
    return inNewestFormat((format) =>
      this.transport.exchange('/v1/rulebook', { query: { ...query, format }, headers }, read),
    );
  }

  /** Every product's answer on a date, one flat row each. Its signature is checked as a rulebook's is. */
  table(query: AsOf & { date?: string } = {}): Promise<FlatTable> {
    return this.transport.exchange('/v1/table', { query }, (response) => this.readSignedJson(response));
  }

  /** Listens to the change feed until it ends or `signal` aborts. `LiveEvaluator` adds reconnecting. */
  changes({ after, signal, onRevision, onHeartbeat }: FeedListener): Promise<void> {
    const headers = after === undefined ? undefined : { 'last-event-id': String(after) };
    const parser = createParser({
      onEvent: ({ event, data }) => event === 'revision' && onRevision(JSON.parse(data) as RevisionEvent),
      onComment: onHeartbeat,
    });
    const read = async ({ body }: Response): Promise<void> => {
      for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) parser.feed(text);
    };
    return inNewestFormat((format) =>
      this.transport.exchange('/v1/changes', { query: { format }, headers, signal }, read),
    );
  }

  private async readSignedJson<Result>(response: Response): Promise<Result> {
    return JSON.parse(new TextDecoder().decode(await this.transport.readSigned(response))) as Result;
  }
}
