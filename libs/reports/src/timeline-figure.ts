import { html, type Html } from './html';
import { scaleAxis, type MessageTimeline } from './timeline';

const LANE = 16;
const MAX_TICKS = 10;

/** Positions are percentages, so that the axis fits any page and its text keeps its size. */
export function timelineFigure({ span, window, pins, caption }: MessageTimeline): Html {
  const { step, steps } = scaleAxis(span, MAX_TICKS);
  const share = (seconds: number): number => 1 + (96 * seconds) / (step * steps);
  const x = (seconds: number): string => `${share(seconds).toFixed(2)}%`;
  const top = pins.length * LANE + 4;
  const bar = (from: number, to: number, fill: string): Html =>
    html`<rect x="${x(from)}" width="${(share(to) - share(from)).toFixed(2)}%" y="${top}" height="8" fill="${fill}" />`;
  // prettier-ignore
  const ticks = Array.from({ length: steps + 1 }, (_, index) =>
    html`<text x="${x(index * step)}" y="${top + 23}" text-anchor="middle" fill="#586274">${index * step}${index === steps && ' s'}</text>`,
  );
  const marks = pins.map(({ seconds, label }, index) => {
    const [dx, anchor] = share(seconds) > 70 ? [-5, 'end'] : [5, 'start'];
    // prettier-ignore
    return html`<line x1="${x(seconds)}" x2="${x(seconds)}" y1="${index * LANE}" y2="${top + 10}" stroke="#161b26" stroke-width="1.5"/>
<text x="${x(seconds)}" dx="${dx}" y="${index * LANE + 11}" text-anchor="${anchor}">${label}</text>`;
  });
  const bars = [bar(0, step * steps, '#e6e9ef'), window && bar(window.from, window.to ?? step * steps, '#11693f')];
  // prettier-ignore
  return html`<figure><svg height="${top + 28}" role="img" aria-label="${pins.map(({ label }) => label).join('; ')}">${bars}${ticks}${marks}</svg>
<figcaption>${caption}</figcaption></figure>`;
}
