import type { ProblemDocument } from '@crossbook/problems';
import type { CrossDetail, FindingCounts, OverviewMonth, ReplayKind, ReplayResult } from '@crossbook/replay';
import type { ReplayVerdict, Review, ReviewState, ScenarioChoice, UnreadableRow } from '@crossbook/replay';
import type { ReportedSummary } from '@crossbook/reports';
import type { Transport } from './transport';

export interface Replay {
  id: string;
  name: string;
  kind: ReplayKind;
  status: 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
  /** From 0 to 1. */
  progress: number;
  /** Set once the replay has ended. Only a check has `findings`. */
  summary?: ReportedSummary;
  findings?: FindingCounts;
  error?: ProblemDocument;
}

export interface ReplayOptions extends ScenarioChoice {
  name?: string;
  matchedOrders?: boolean;
  timeZone?: string;
  dateOrder?: 'dmy' | 'mdy';
  decimalMark?: 'point' | 'comma';
  encoding?: string;
  link?: string;
}

export interface ResultsQuery {
  baseline?: ReplayVerdict;
  changed?: boolean;
  review?: ReviewState;
  operator?: string;
  account?: string;
  order?: 'file' | 'verdict';
  offset?: number;
  limit?: number;
}

/** Identifies a result; a listed result can be passed as is. `position` is needed only if a line has several. */
export interface ResultRef {
  line: number;
  position?: number;
}

export interface ResultsPage {
  total: number;
  nextOffset?: number;
  results: (ReplayResult & { position: number; review?: Review })[];
}

const pathTo = (id: string): string => `/v1/replays/${encodeURIComponent(id)}`;

/** Checks of logs and what-ifs, with their evidence, reviews and reports. */
export class ReplayClient {
  constructor(private readonly transport: Transport) {}

  /** Uploads files, by their names. With no scenario it is a check. Poll `get` until it has ended. */
  start(files: Record<string, Blob>, options: ReplayOptions = {}): Promise<Replay> {
    const body = new FormData();
    for (const [name, file] of Object.entries(files)) body.append('file', file, name);
    const query = { ...options, changes: options.changes && JSON.stringify(options.changes) };
    return this.transport.json('/v1/replays', { query, body });
  }

  get(id: string): Promise<Replay> {
    return this.transport.json(pathTo(id));
  }

  results(id: string, query: ResultsQuery = {}): Promise<ResultsPage> {
    return this.transport.json(`${pathTo(id)}/results`, { query });
  }

  /** One result, with its messages and reviews. */
  result(id: string, { line, position }: ResultRef): Promise<CrossDetail | UnreadableRow> {
    return this.transport.json(`${pathTo(id)}/results/${line}`, { query: { position } });
  }

  /** Gives each of the crosses the same review. */
  review(id: string, crosses: ResultRef[], review: Pick<Review, 'outcome' | 'note'>): Promise<{ reviewed: number }> {
    const results = crosses.map(({ line, position }) => ({ line, position }));
    return this.transport.json(`${pathTo(id)}/reviews`, { json: { ...review, results } });
  }

  /** A self-contained HTML page. */
  report(id: string): Promise<string> {
    return this.transport.exchange(`${pathTo(id)}/report`, {}, (response) => response.text());
  }

  /** The findings of all checks. Months are given as YYYY-MM. */
  overview(query: { from?: string; to?: string } = {}): Promise<{ months: OverviewMonth[] }> {
    return this.transport.json('/v1/replays/overview', { query });
  }
}
