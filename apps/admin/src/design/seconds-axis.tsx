import { scaleAxis } from '@crossbook/reports';
import type { ReactNode } from 'react';
import classes from './seconds-axis.module.css';
import type { Tone } from './status';

interface Pin {
  seconds: number;
  label: string;
}

interface SecondsAxisProps {
  /** The text alternative, for screen readers. */
  label: string;
  /** The last second that must fit. */
  span: number;
  window?: { from: number; to?: number; tone: Tone };
  pins: Pin[];
  maxTicks?: number;
}

const LANE_REM = 1.05;

/** An axis of seconds, with a shaded window and a pin for each message. Each label has its own line. */
export function SecondsAxis({ label, span, window, pins, maxTicks = 7 }: SecondsAxisProps): ReactNode {
  const { step, steps } = scaleAxis(span, maxTicks);
  const share = (seconds: number): number => (100 * Math.max(0, seconds)) / (steps * step);
  return (
    <div className={classes.axis} role="img" aria-label={label} style={{ height: `${2 + pins.length * LANE_REM}rem` }}>
      <span className={classes.track} />
      {window && (
        <span
          className={classes.window}
          data-tone={window.tone}
          data-endless={window.to === undefined || undefined}
          style={{ left: `${share(window.from)}%`, right: window.to === undefined ? 0 : `${100 - share(window.to)}%` }}
        />
      )}
      {Array.from({ length: steps + 1 }, (_, index) => (
        <span key={index} className={classes.tick} style={{ left: `${share(index * step)}%` }}>
          {index * step}
          {index === steps && ' s'}
        </span>
      ))}
      {pins.map((pin, index) => (
        <span
          key={index}
          className={classes.pin}
          data-flipped={share(pin.seconds) > 70 || undefined}
          style={{ left: `${share(pin.seconds)}%`, top: `${index * LANE_REM}rem` }}
        >
          {pin.label}
        </span>
      ))}
    </div>
  );
}
