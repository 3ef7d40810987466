import { ResultBlock, type Lease, type PackedBlock } from '@crossbook/store';
import type { ReplayStep, ReplaySummary } from '@crossbook/trade-logs';

/** Each save rewrites the whole summary, which may be as large as a block. */
const BLOCKS_PER_SAVE = 4;

/** Saves a replay's results while the next are worked out. It aborts `stop` if a save fails or the lease is lost. */
export class ResultSaver {
  /** The last save. It never rejects. */
  saving: Promise<void> = Promise.resolve();
  private block = new ResultBlock();
  private readonly unsaved: PackedBlock[] = [];

  constructor(
    private readonly lease: Lease,
    private readonly stop: AbortController,
  ) {}

  async add({ results, summary, progress }: ReplayStep): Promise<void> {
    for (const result of results) this.block.add(result);
    if (!this.block.isFull) return;
    this.closeBlock();
    if (this.unsaved.length === BLOCKS_PER_SAVE) await this.startSave(summary, progress);
  }

  /** Resolves once every result is stored. */
  async finish(summary: ReplaySummary): Promise<void> {
    if (this.block.count > 0) this.closeBlock();
    if (this.unsaved.length > 0) await this.startSave(summary, 1);
    await this.waitForSave();
  }

  private closeBlock(): void {
    this.unsaved.push(this.block.pack());
    this.block = new ResultBlock();
  }

  private async startSave(summary: ReplaySummary, progress: number): Promise<void> {
    await this.waitForSave();
    this.saving = this.lease.save(this.unsaved.splice(0), summary, progress).then(
      (held) => (held ? undefined : this.stop.abort()),
      (error: unknown) => this.stop.abort(error),
    );
  }

  private async waitForSave(): Promise<void> {
    await this.saving;
    this.stop.signal.throwIfAborted();
  }
}
