import type { Instant } from '@crossbook/calendar';
import { TimeReader } from './times';

/** FIX's timestamp, or nanoseconds since 1970: the whole second, then its fraction. */
const USUAL = /^(?:(\d{8}-\d\d:\d\d:\d\d)\.|(1\d{9})(?=\d{9}$))(\d{1,9})$/;
const NANOS_PER_DIGIT = [0, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100, 10, 1];

/** Reads a log's times, which are in UTC. Consecutive lines often share a second, so the last one is cached. */
export class LogTimeReader {
  private readonly times = new TimeReader({ timeZone: 'UTC' });
  private last = { text: '', seconds: 0 };

  read(text: string, field: string): Instant {
    const [, clock, second = clock, fraction = ''] = USUAL.exec(text) ?? [];
    if (second === undefined) return this.times.read(text, field);
    if (second !== this.last.text) this.last = { text: second, seconds: this.times.read(text, field).seconds };
    return { seconds: this.last.seconds, nanos: Number(fraction) * (NANOS_PER_DIGIT[fraction.length] as number) };
  }
}
