import { PROTOCOLS, openCells, type Protocol, type Ruleset } from '@crossbook/rulebook';
import type { Schemas } from '../api/client';

type NoticeFigure = Schemas['NoticeFigureDto'];
export type Figure = Pick<NoticeFigure, 'unit' | 'value'>;

export interface FigureComparison {
  /** Absent for the figures that the text ties to no protocol. */
  protocol?: Protocol;
  inNotice: (NoticeFigure & { differs: boolean })[];
  ours: (Figure & { differs: boolean })[];
}

const includes = (figures: Figure[], { unit, value }: Figure): boolean =>
  figures.some((other) => other.unit === unit && other.value === value);

function distinct(unit: Figure['unit'], values: (number | undefined)[]): Figure[] {
  const known = new Set(values.filter((value) => value !== undefined));
  return [...known].sort((a, b) => a - b).map((value) => ({ unit, value }));
}

function cellFigures(ruleset: Ruleset, protocol: Protocol): Figure[] {
  const cells = openCells(ruleset, protocol);
  const waits = cells.flatMap(({ minSeconds, maxSeconds, preCrossSeconds }) => [
    minSeconds,
    maxSeconds,
    preCrossSeconds,
  ]);
  const percents = cells.map(({ percent }) => percent);
  return [...distinct('seconds', waits), ...distinct('percent', percents)];
}

/**
 * Flags a figure in the notice that no cell has, and a wait of ours that is not among the notice's waits for that
 * protocol, if it gives any. Our percentages are never flagged, since a notice names only those that it changes.
 */
export function compareFigures(found: NoticeFigure[], ruleset: Ruleset): FigureComparison[] {
  const rows = PROTOCOLS.map((protocol): FigureComparison => {
    const [theirs, ours] = [found.filter((figure) => figure.protocol === protocol), cellFigures(ruleset, protocol)];
    const givesWaits = theirs.some(({ unit }) => unit === 'seconds');
    return {
      protocol,
      inNotice: theirs.map((figure) => ({ ...figure, differs: !includes(ours, figure) })),
      ours: ours.map((figure) => ({
        ...figure,
        differs: givesWaits && figure.unit === 'seconds' && !includes(theirs, figure),
      })),
    };
  });

  const tied = rows.flatMap(({ inNotice }) => inNotice);
  const conduct = distinct(
    'seconds',
    ruleset.conduct.map(({ seconds }) => seconds),
  );
  const allOurs = [...conduct, ...rows.flatMap(({ ours }) => ours)];
  const others = found.filter((figure) => !includes(tied, figure));
  const otherRow = {
    inNotice: others.map((figure) => ({ ...figure, differs: !includes(allOurs, figure) })),
    ours: conduct.map((figure) => ({ ...figure, differs: false })),
  };
  return [
    ...rows.filter(({ inNotice, ours }) => inNotice.length + ours.length > 0),
    ...(others.length > 0 ? [otherRow] : []),
  ];
}
