import { Injectable } from '@nestjs/common';

const RECENT_MS = 600_000;

/** Whether anyone has lately asked this instance for a lookup, a check or a match. */
@Injectable()
export class LookupActivity {
  private lastAt = -Infinity;

  get isRecent(): boolean {
    return performance.now() - this.lastAt < RECENT_MS;
  }

  record(): void {
    this.lastAt = performance.now();
  }
}
