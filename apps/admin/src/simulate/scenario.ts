import { SIDES, toMillis } from '@crossbook/matching';
import { PRODUCT_TYPES } from '@crossbook/products';
import { PROTOCOLS, PROTOCOL_DEFINITIONS, hasFigure, type Protocol } from '@crossbook/rulebook';
import type { Schemas } from '../api/client';
import { among, readRows, type UrlState } from '../inputs/url-state';
import type { Prices } from './prices';
import type { Preset } from './simulate-frame';

export type ScenarioField =
  | 'product'
  | 'type'
  | 'date'
  | 'protocol'
  | 'price'
  | 'tick'
  | 'buy'
  | 'sell'
  | 'initiator'
  | 'remainder'
  | 'bids'
  | 'asks'
  | 'orders'
  | 'finalBook'
  | 'finalBids'
  | 'finalAsks'
  | 'shownBid'
  | 'shownAsk'
  | 'against'
  | 'versus';

export type SimulationForm = UrlState<ScenarioField>;

export interface ScenarioProps {
  scenario: SimulationForm;
  update: (changes: SimulationForm) => void;
}

export const LEVEL_FIELDS = ['price', 'quantity'] as const;
export const ORDER_FIELDS = ['after', 'side', 'price', 'quantity', 'cancelAfter'] as const;

const CME_CROSS = { product: '6E', date: '2022-03-01', protocol: 'C', price: '7', buy: '500', sell: '500' };
export const DEFAULT_SCENARIO = { ...CME_CROSS, bids: '6_200', asks: '7_200', orders: '1_sell_7_100' };

/** From cmegroup.com/trading/committed-cross-protocols.html. */
export const WORKED_EXAMPLES: Preset[] = [
  { label: 'Joins a larger offer: no allocation', state: { ...CME_CROSS, bids: '6_2000', asks: '7_2000' } },
  { label: 'Joins a smaller offer: allocation on the excess', state: DEFAULT_SCENARIO },
  {
    label: 'Improves the market: allocation on it all',
    state: { ...CME_CROSS, bids: '6_2000', asks: '8_2000', orders: '1_sell_7_1000' },
  },
];

const chosenProtocol = ({ protocol }: SimulationForm): Protocol => among(PROTOCOLS, protocol) ?? 'C';

export const hasWait = (scenario: SimulationForm): boolean =>
  PROTOCOL_DEFINITIONS[chosenProtocol(scenario)].waitsInMarket;
export const hasPreCrossPeriod = (scenario: SimulationForm): boolean =>
  hasFigure(chosenProtocol(scenario), 'preCrossSeconds');
export const hasInitiator = (scenario: SimulationForm): boolean =>
  PROTOCOL_DEFINITIONS[chosenProtocol(scenario)].enteredAs === 'orders';

function readLevels(text: string | undefined, prices: Prices): Schemas['BookOrderDto'][] {
  return readRows(text, LEVEL_FIELDS)
    .map(({ price, quantity }) => ({ price: prices.read(price), quantity: Number(quantity) }))
    .filter(({ quantity }) => quantity > 0);
}

function readEvents(text: string | undefined, prices: Prices): Schemas['BookEventDto'][] {
  const millis = (seconds: string): number => toMillis(Number(seconds));
  return readRows(text, ORDER_FIELDS).flatMap(({ after, side, price, quantity, cancelAfter }, index) => {
    if (!price || !Number(quantity)) return [];
    const id = `#${index + 1}`;
    const add = {
      id,
      action: 'add',
      afterMs: millis(after),
      side: among(SIDES, side),
      price: prices.read(price),
      quantity: Number(quantity),
    } as const;
    return cancelAfter ? [add, { id, action: 'cancel', afterMs: millis(cancelAfter) }] : [add];
  });
}

/** The request fields for the wait: other people's orders, or else a snapshot of the book at execution. */
function readWait(
  scenario: SimulationForm,
  prices: Prices,
): Pick<Schemas['MatchRequest'], 'events' | 'bookAtCross' | 'bestShown'> {
  if (!scenario.finalBook) return { events: hasWait(scenario) ? readEvents(scenario.orders, prices) : undefined };
  const [bid, ask] = [scenario.shownBid, scenario.shownAsk].map((price) => price && prices.read(price));
  return {
    bookAtCross: { bids: readLevels(scenario.finalBids, prices), asks: readLevels(scenario.finalAsks, prices) },
    bestShown: hasPreCrossPeriod(scenario) ? { bid, ask } : undefined,
  };
}

/** Undefined until the cross has a price and both its quantities. */
export function matchRequest(scenario: SimulationForm, prices: Prices): Schemas['MatchRequest'] | undefined {
  const { product, date, price, buy, sell } = scenario;
  if (!price || !Number(buy) || !Number(sell)) return undefined;
  return {
    product,
    type: among(PRODUCT_TYPES, scenario.type),
    date,
    protocol: chosenProtocol(scenario),
    price: prices.read(price),
    buyQuantity: Number(buy),
    sellQuantity: Number(sell),
    initiator: hasInitiator(scenario) ? (among(SIDES, scenario.initiator) ?? 'buy') : undefined,
    remainder: scenario.remainder === 'cancel' ? 'cancel' : undefined,
    book: { bids: readLevels(scenario.bids, prices), asks: readLevels(scenario.asks, prices) },
    ...readWait(scenario, prices),
  };
}
