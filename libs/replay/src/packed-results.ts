import type { Finding } from '@crossbook/conduct';
import { addEvidence, packEvidence, type PackedEvidence } from './packed-evidence';
import { addMatch, packMatch, type PackedMatch } from './packed-match';
import type { UnreadableRow } from './recorded-cross';
import type { Outcome, ReplayResult, ReplayedCross } from './result';

type Kind = Pick<
  ReplayedCross,
  'file' | 'sheet' | 'product' | 'productCode' | 'productClass' | 'protocol' | 'changed' | 'rule'
>;
type SharedOutcome = Omit<Outcome, 'findings' | 'allocationQuantity' | 'crossedQuantity' | 'buy' | 'sell'>;
type Maybe<Value> = Value | null | undefined;
type PackedOutcome = [
  ruling: number,
  findings: number,
  allocationQuantity: Maybe<number>,
  crossedQuantity: Maybe<number>,
];
type PackedCross = [
  line: number,
  id: Maybe<string>,
  kind: number,
  crossTime: string,
  tradeDate: string,
  price: Maybe<string>,
  quantity: Maybe<number>,
  ...baseline: PackedOutcome,
  ...scenario: PackedOutcome,
  fileLine?: Maybe<number>,
  match?: Maybe<PackedMatch>,
  evidence?: Maybe<PackedEvidence>,
];

/** The stored form of results, so it may only gain fields. Values that rows share are held once, and referred to by index. */
interface Packed {
  kinds: Kind[];
  rulings: SharedOutcome[];
  findings: Finding[][];
  rows: (UnreadableRow | PackedCross)[];
}

/** Rows are serialised in batches of this size, so that the garbage collector frees them early. */
const ROWS_PER_BATCH = 100;

/** A node of a trie over a value's fields. Walking it is much cheaper than building a string key for the value. */
class TrieNode {
  /** The index, in its list in `Packed`, of the value whose fields lead to this node. */
  index?: number;
  /** The first child. Most nodes have only one, so a map for each would waste memory. */
  private first?: TrieNode;
  private branches?: Map<unknown, TrieNode>;

  constructor(private readonly key?: unknown) {}

  to(key: unknown): TrieNode {
    const first = (this.first ??= new TrieNode(key));
    if (first.key === key) return first;
    let node = (this.branches ??= new Map()).get(key) as TrieNode | undefined;
    if (!node) this.branches.set(key, (node = new TrieNode(key)));
    return node;
  }

  through(keys: readonly string[]): TrieNode {
    let node = this.to(keys.length);
    for (const key of keys) node = node.to(key);
    return node;
  }
}

/** Packs results into JSON of a small part of their plain size. */
export class ResultPacker {
  /** The length of the JSON of the rows that have been serialised. */
  writtenLength = 0;
  private readonly packed: Packed = { kinds: [], rulings: [], findings: [], rows: [] };
  private readonly written: string[] = [];
  private readonly kinds = new TrieNode();
  private readonly rulings = new TrieNode();
  private readonly findings = new TrieNode();

  add(result: ReplayResult): void {
    if (this.packed.rows.length === ROWS_PER_BATCH) this.writeRows();
    if ('unreadable' in result) return void this.packed.rows.push(result);
    const { line, id, crossTime, tradeDate, price, quantity, baseline, scenario } = result;
    // prettier-ignore
    this.packed.rows.push([
      line, id, this.kindIndex(result), crossTime, tradeDate, price, quantity,
      this.rulingIndex(baseline), this.findingsIndex(baseline), baseline.allocationQuantity, baseline.crossedQuantity,
      this.rulingIndex(scenario), this.findingsIndex(scenario), scenario.allocationQuantity, scenario.crossedQuantity,
      result.fileLine, packMatch(result), packEvidence(result),
    ]);
  }

  /** The JSON text, in pieces. */
  json(): string[] {
    const { kinds, rulings, findings, rows } = this.packed;
    const shared = JSON.stringify({ kinds, rulings, findings }).slice(0, -1);
    const last = JSON.stringify(rows).slice(1);
    return [shared, ',"rows":[', ...this.written, last, '}'];
  }

  private writeRows(): void {
    const json = JSON.stringify(this.packed.rows.splice(0));
    this.written.push(json.slice(1, -1), ',');
    this.writtenLength += json.length;
  }

  private kindIndex({
    file,
    sheet,
    product,
    productCode,
    productClass,
    protocol,
    changed,
    rule,
  }: ReplayedCross): number {
    const node = this.kinds
      .to(file)
      .to(sheet)
      .to(changed)
      .to(protocol)
      .to(productClass)
      .to(productCode)
      .to(product)
      .to(rule);
    return (node.index ??=
      this.packed.kinds.push({
        file,
        sheet,
        product,
        productCode,
        productClass,
        protocol,
        changed,
        rule,
      }) - 1);
  }

  private rulingIndex({
    verdict,
    certainty,
    advisory,
    protocolInferred,
    permitted,
    notChecked,
    warnings,
  }: Outcome): number {
    // A list of permitted protocols that is not empty is a ruling's own, and so is its own key.
    let node = this.rulings
      .to(verdict)
      .to(certainty)
      .to(advisory)
      .to(protocolInferred)
      .to(permitted.length > 0 && permitted)
      .through(notChecked);
    for (const { message } of warnings) node = node.to(message);
    return (node.index ??=
      this.packed.rulings.push({ verdict, certainty, advisory, protocolInferred, permitted, notChecked, warnings }) -
      1);
  }

  private findingsIndex({ findings }: Outcome): number {
    let node = this.findings;
    for (const { severity, sources, message } of findings) node = node.to(severity).through(sources).to(message);
    return (node.index ??= this.packed.findings.push(findings) - 1);
  }
}

/** The results at the given positions, or all of them. */
export function unpackResults(json: string, positions?: number[]): ReplayResult[] {
  const { kinds, rulings, findings, rows } = JSON.parse(json) as Packed;
  const outcome = (...[ruling, found, allocated, crossed]: PackedOutcome): Outcome => ({
    ...(rulings[ruling] as SharedOutcome),
    findings: findings[found] as Finding[],
    allocationQuantity: allocated ?? undefined,
    crossedQuantity: crossed ?? undefined,
  });
  return (positions ?? [...rows.keys()]).map((position) => {
    const row = rows[position] as Packed['rows'][number];
    if (!Array.isArray(row)) return row;
    const [line, id, kind, crossTime, tradeDate, price, quantity, ...sides] = row;
    const cross: ReplayedCross = {
      line,
      fileLine: sides[8] ?? undefined,
      id: id ?? undefined,
      ...(kinds[kind] as Kind),
      crossTime,
      tradeDate,
      price: price ?? undefined,
      quantity: quantity ?? undefined,
      baseline: outcome(sides[0], sides[1], sides[2], sides[3]),
      scenario: outcome(sides[4], sides[5], sides[6], sides[7]),
    };
    if (sides[9]) addMatch(cross, sides[9]);
    if (sides[10]) addEvidence(cross, sides[10]);
    return cross;
  });
}
