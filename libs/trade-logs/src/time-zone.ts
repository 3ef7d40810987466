import { SECONDS_PER_DAY } from '@crossbook/calendar';
import { invalid, quote } from '@crossbook/problems';
import { IANAZone } from 'luxon';

/** Abbreviations are left out: "CST" is used for two continents, and in summer too. */
const ZONE_NAME = /^(UTC|GMT|\w+\/[\w/+-]+)$/i;

export class TimeZone {
  private readonly zone: IANAZone;
  /** A cache, by day, of the UTC offsets a day before and a day after it. Asking the zone itself is slow. */
  private readonly around = new Map<number, [number, number]>();

  constructor(readonly name: string) {
    if (!ZONE_NAME.test(name) || !IANAZone.isValidZone(name))
      throw invalid('timeZone', `must be UTC or a zone such as America/Chicago, not ${quote(name)}.`);
    this.zone = IANAZone.create(name);
  }

  /** Every moment at which the zone's clocks read `clock`: none if they skip it, two if they repeat it. */
  momentsAt(clock: number): number[] {
    const day = Math.floor(clock / SECONDS_PER_DAY);
    let offsets = this.around.get(day);
    if (!offsets) {
      offsets = [this.offsetAt((day - 1) * SECONDS_PER_DAY), this.offsetAt((day + 2) * SECONDS_PER_DAY)];
      this.around.set(day, offsets);
    }
    if (offsets[0] === offsets[1]) return [clock - offsets[0]];
    return offsets.filter((offset) => this.offsetAt(clock - offset) === offset).map((offset) => clock - offset);
  }

  private offsetAt(seconds: number): number {
    return Math.round(this.zone.offset(seconds * 1000) * 60);
  }
}
