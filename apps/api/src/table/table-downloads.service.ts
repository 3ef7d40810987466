import type { TradeDate } from '@crossbook/calendar';
import type { TableFormat } from '@crossbook/contract';
import { flatTable, flatTableCells, type Rulebook } from '@crossbook/rulebook';
import { Settings } from '@crossbook/runtime';
import { CSV_TYPE, writeCsv } from '@crossbook/tables';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { Download, JSON_TYPE } from '../http/download';
import { MIB } from '../http/limits';

const CACHE_BYTES = 16 * MIB;

@Injectable()
export class TableDownloadsService {
  private readonly prepared = new LRUCache<string, Download>({
    maxSize: CACHE_BYTES,
    sizeCalculation: ({ bytes }) => bytes.length,
  });
  private lastTurn: Promise<unknown> = Promise.resolve();

  constructor(private readonly settings: Settings) {}

  /** Calls are queued, so that only one table is being built in memory at a time. */
  get(rulebook: Rulebook, tradeDate: TradeDate, format: TableFormat): Promise<Download> {
    const turn = this.lastTurn.then(async () => {
      const key = `${rulebook.revision} ${tradeDate.text} ${format}`;
      const download = this.prepared.get(key) ?? (await this.prepare(rulebook, tradeDate, format));
      this.prepared.set(key, download);
      return download;
    });
    this.lastTurn = turn.catch(() => undefined);
    return turn;
  }

  private async prepare(rulebook: Rulebook, tradeDate: TradeDate, format: TableFormat): Promise<Download> {
    const table = flatTable(rulebook, tradeDate);
    const isCsv = format === 'csv';
    const bytes = isCsv ? await buffer(writeCsv(flatTableCells(table))) : Buffer.from(JSON.stringify(table));
    const version = `${table.revision}-${createHash('sha256').update(bytes).digest('hex')}`;
    return new Download(bytes, isCsv ? CSV_TYPE : JSON_TYPE, version, this.settings);
  }
}
