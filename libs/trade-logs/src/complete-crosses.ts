import { addNanos, secondsToNanos } from '@crossbook/calendar';
import { observeBooks, type BookRequest, type MarketDataSource } from '@crossbook/market-data';
import { multiplyPrices } from '@crossbook/matching';
import { enteredAt, type RecordedCross, type ReplayInput, type Replayer } from '@crossbook/replay';
import { readOnce, type ClassifiedFile } from './given-files';
import { InstrumentLoader } from './instruments/load-instruments';
import type { ReplayState } from './reading';

/** Crosses are buffered in batches of this size, so that instrument files and market data are read once a batch. */
const CROSSES_HELD = 50_000;
const UNKNOWN_IDS_LISTED = 1000;

const isCross = (input: ReplayInput): input is RecordedCross => !('unreadable' in input);

function toSource(file: ClassifiedFile): MarketDataSource {
  return {
    ...(file.span as NonNullable<ClassifiedFile['span']>),
    read: (use) => readOnce(file, async (content) => (content.kind === 'databento' ? use(content.data) : undefined)),
  };
}

/** Gives crosses what their own files lack: the instruments behind security ids, and the books in the market data. */
export class CrossCompleter {
  private readonly loader: InstrumentLoader;
  private readonly marketData: MarketDataSource[];
  private readonly hasOtherFiles: boolean;

  constructor(
    files: ClassifiedFile[],
    private readonly state: ReplayState,
    private readonly replayer: Replayer,
  ) {
    this.loader = new InstrumentLoader(state.instruments, files, state.options);
    this.marketData = files.filter(({ role }) => role === 'market-data').map(toSource);
    this.hasOtherFiles = files.some(({ role }) => role !== 'crosses');
  }

  /** Yields the same inputs in order. It buffers them only if there are security ids or other files to look up. */
  async *complete(batches: AsyncIterable<ReplayInput[]>): AsyncGenerator<ReplayInput[]> {
    let held: ReplayInput[] = [];
    for await (const inputs of batches) {
      if (held.length === 0 && !this.hasOtherFiles && !inputs.some((input) => isCross(input) && input.securityId)) {
        yield inputs;
        continue;
      }
      for (const input of inputs) held.push(input);
      if (held.length < CROSSES_HELD) continue;
      yield await this.completeAll(held);
      held = [];
    }
    if (held.length > 0) yield await this.completeAll(held);
  }

  private async completeAll(inputs: ReplayInput[]): Promise<ReplayInput[]> {
    const crosses = inputs.filter(isCross);
    // Look up by symbol too: a logged price needs its display factor, and market data may have only security ids.
    const bySymbol = crosses.filter(({ securityId, logged }) => !securityId && (logged ?? this.marketData.length > 0));
    await this.loader.load(
      crosses.flatMap(({ securityId }) => securityId ?? []),
      bySymbol.flatMap(({ question }) => question.product ?? []),
    );
    for (const cross of crosses) this.nameInstrument(cross);
    if (this.marketData.length > 0) await this.addBooks(crosses);
    return inputs;
  }

  private nameInstrument(cross: RecordedCross): void {
    const { instruments, unknownIds } = this.state;
    const { securityId, question, order, logged } = cross;
    const at = enteredAt(cross);
    const moment = { at, tradeDay: this.state.calendar.tradeDateOf(at).day };
    const found = securityId
      ? instruments.find(securityId, moment)
      : instruments.findBySymbol(question.product ?? '', moment);
    if (!found) return;
    if ('cause' in found) {
      // An unknown id is no fault if the symbol is known, as it is in Drop Copy.
      if (question.product !== undefined) return;
      cross.fault = found.cause;
      const id = securityId as string;
      if (unknownIds.has(id) || unknownIds.size < UNKNOWN_IDS_LISTED) unknownIds.set(id, (unknownIds.get(id) ?? 0) + 1);
      return;
    }
    const { symbol, legs, displayFactor } = found;
    if (securityId) Object.assign(question, { product: symbol, legs });
    cross.securityId = found.securityId;
    if (logged && displayFactor && order.price !== undefined) order.price = multiplyPrices(order.price, displayFactor);
  }

  private async addBooks(crosses: RecordedCross[]): Promise<void> {
    const findOwnOrderIds = this.state.ownOrderIds?.finder();
    const wanted = crosses
      .filter(({ fault, order }) => !fault && !order.book && !order.bookAtCross)
      .map((cross) => {
        const { securityId, question, order } = cross;
        const symbol = question.product;
        const entry: BookRequest = {
          securityId: securityId === undefined ? undefined : Number(securityId),
          symbol,
          before: enteredAt(cross),
          price: order.price === undefined ? undefined : Number(order.price),
          ownOrderIds: findOwnOrderIds?.(securityId, symbol),
        };
        // `before` is exclusive, so add 1 ns to include the last instant of the pre-cross period.
        const executions = this.replayer.preCrossPeriods(cross).map((seconds): [number, BookRequest] => {
          return [
            seconds,
            { ...entry, since: entry.before, before: addNanos(entry.before, secondsToNanos(seconds) + 1) },
          ];
        });
        return { cross, entry, executions };
      });
    const requests = wanted.flatMap(({ entry, executions }) => [entry, ...executions.map(([, request]) => request)]);
    const observe = await observeBooks(this.marketData, requests);
    for (const { cross, entry, executions } of wanted) {
      const atExecution = new Map(executions.map(([seconds, request]) => [seconds, observe(request)]));
      cross.market = { atEntry: observe(entry), atExecution };
    }
  }
}
