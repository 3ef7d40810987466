import { instantFromMillis, type Instant } from '@crossbook/calendar';

export function now(): Instant {
  return instantFromMillis(Date.now());
}
