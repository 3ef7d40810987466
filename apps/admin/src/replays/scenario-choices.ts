import { FIGURE_NAMES } from '@crossbook/reports';
import { PROTOCOLS, hasFigure, protocolName, type Protocol } from '@crossbook/rulebook';
import type { Schemas } from '../api/client';
import { useGet } from '../api/queries';

export type Options = Schemas['ReplayOptionsDto'];

export interface OptionsProps {
  options: Options;
  set: (changes: Options) => void;
}

export type FigureName = keyof typeof FIGURE_NAMES;

export const TYPES = { future: 'Futures', option: 'Options' };

/** Each figure of each protocol, as "C percent". */
export const FIGURES = Object.fromEntries(
  PROTOCOLS.flatMap((protocol) =>
    Object.entries(FIGURE_NAMES)
      .filter(([figure]) => hasFigure(protocol, figure as FigureName))
      .map(([figure, name]) => [`${protocol} ${figure}`, `${protocolName(protocol)} ${name.toLowerCase()}`]),
  ),
);
export const parseFigureChoice = (choice: string): [Protocol?, FigureName?] =>
  choice ? (choice.split(' ') as [Protocol, FigureName]) : [];

export function useClasses(): string[] {
  return [...new Set(useGet('/v1/products/classes', {}).data?.classes.map(({ productClass }) => productClass))].sort();
}
