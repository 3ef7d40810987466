import { compareInstants, type Instant } from '@crossbook/calendar';
import type { Message, RecordContext } from '@crossbook/conduct';
import { LIMITS } from '@crossbook/contract';
import { parsePrice, type Book, type BookOrder, type Price } from '@crossbook/matching';
import { isUserDefinedSpread } from '@crossbook/products';
import type { RecordedCross, ReplayInput } from '@crossbook/replay';
import { PROTOCOL_DEFINITIONS, type ProductSelector, type Protocol } from '@crossbook/rulebook';
import { unescapeCell } from '@crossbook/tables';
import { readConsent, readInitiator, readProtocol, readRemainder, readType, readVenue } from './columns';
import { ORDER_READERS, readDisclosure, readOrderOnInformation, type Cells, type Column } from './columns';
import type { NumberReader } from './numbers';
import { RowFault, describeCause, detach, type FileReadState } from './reading';
import type { TimeReader } from './times';

const MAX_NAME_LENGTH = 200;

type HasColumn = (column: Column) => boolean;

const readId = (cell: string | undefined): string | undefined => cell && unescapeCell(cell).slice(0, MAX_NAME_LENGTH);

/** Unlike an id, a name is kept in the totals after its row is gone. */
const readName = (cell: string | undefined): string | undefined => cell && detach(readId(cell) as string);

function readSelector(cells: Cells): ProductSelector {
  const [product, legs, productClass] = [cells('product'), cells('legs'), cells('product_class')];
  if ((legs ?? product ?? '').length > MAX_NAME_LENGTH * (legs ? LIMITS.legs : 1))
    throw new RowFault(`${legs ? 'legs' : 'product'} is far too long for a symbol. Check the row's separators.`);
  const scheme = cells('scheme')?.toLowerCase();
  if (legs) {
    // A user-defined spread is judged by its legs, and found in market data by its symbol.
    const spread = product && isUserDefinedSpread(product) ? detach(product.slice(0, MAX_NAME_LENGTH)) : undefined;
    return { product: spread, legs: legs.split(/[,;|]/).map((leg) => leg.trim()), scheme };
  }
  if (product) return { product: detach(product), scheme };
  if (productClass) return { exchange: cells('exchange'), productClass, subgroup: cells('subgroup') };
  throw new RowFault('product is empty. Give a Globex code or symbol.');
}

function readOrder(cells: Cells, which: keyof typeof ORDER_READERS, at: Instant): Message {
  const [readTimeInForce, readOrderType] = ORDER_READERS[which];
  return { type: 'order', at, timeInForce: readTimeInForce(cells), orderType: readOrderType(cells) };
}

/** An empty cell means that no such message was sent. A missing column means that we cannot know. */
function readRecordContext(cells: Cells, has: HasColumn, last: Message): RecordContext | undefined {
  const firstOrderUnseen = last.type === 'order' ? !cells('first_order_time') : !has('first_order_time');
  const rfqUnseen = has('rfq_time') ? undefined : 'The file gives no rfq_time';
  return firstOrderUnseen || rfqUnseen ? { rfqUnseen, firstOrderUnseen } : undefined;
}

/** Turns a row of our own columns into a cross. */
export class CrossRowReader {
  constructor(
    private readonly times: TimeReader,
    private readonly numbers: NumberReader,
    private readonly priceNotation: FileReadState['priceNotation'],
  ) {}

  read(cells: Cells, has: HasColumn, line: number, row: string, sheet?: string): ReplayInput {
    const id = readId(cells('id'));
    try {
      const { product, legs, scheme, exchange, productClass, subgroup } = readSelector(cells);
      const [type, protocol] = [readType(cells), readProtocol(cells)];
      const messages = this.messages(cells, protocol);
      const question = {
        product,
        legs,
        scheme,
        exchange,
        productClass,
        subgroup,
        type,
        protocol,
        consent: readConsent(cells),
        venue: readVenue(cells),
        disclosure: readDisclosure(cells),
        orderOnInformation: readOrderOnInformation(cells),
        record: readRecordContext(cells, has, messages.at(-1) as Message),
      };
      const [operator, account] = [readName(cells('operator')), readName(cells('account'))];
      return { line, sheet, id, row, operator, account, question, messages, order: this.order(cells) };
    } catch (thrown) {
      return { line, sheet, id, unreadable: describeCause(thrown) };
    }
  }

  private messages(cells: Cells, protocol: Protocol | undefined): Message[] {
    const [rfq, first, last] = [cells('rfq_time'), cells('first_order_time'), cells('cross_time')];
    if (!last) throw new RowFault('cross_time is empty. Give the time of the RFC or of the second order.');
    const at = this.times.read(last, 'cross_time');
    const messages: Message[] = rfq ? [{ type: 'rfq', at: this.times.read(rfq, 'rfq_time') }] : [];
    const enteredAs = protocol && PROTOCOL_DEFINITIONS[protocol].enteredAs;
    if (first) {
      if (enteredAs === 'rfc')
        throw new RowFault(`first_order_time is for G and A, and protocol is ${protocol}. Correct one of them.`);
      const firstAt = this.times.read(first, 'first_order_time');
      if (compareInstants(firstAt, at) > 0)
        throw new RowFault('first_order_time is after cross_time. Swap or correct them.');
      messages.push(readOrder(cells, 'first', firstAt));
    }
    messages.push(first || enteredAs === 'orders' ? readOrder(cells, 'second', at) : { type: 'rfc', at });
    return messages;
  }

  private order(cells: Cells): RecordedCross['order'] {
    const price = cells('price');
    const buyQuantity = this.quantity(cells, 'buy_quantity');
    const sellQuantity = this.quantity(cells, 'sell_quantity');
    if (!buyQuantity !== !sellQuantity) throw new RowFault('Give both buy_quantity and sell_quantity, or neither.');
    return {
      price: price && this.price(cells, price, 'price'),
      quantity: buyQuantity ? undefined : this.quantity(cells, 'quantity'),
      buyQuantity,
      sellQuantity,
      initiator: readInitiator(cells),
      remainder: readRemainder(cells),
      book: this.book(cells, 'bid', 'bid_size', 'ask', 'ask_size'),
      bookAtCross: this.book(cells, 'bid_after', 'bid_size_after', 'ask_after', 'ask_size_after'),
    };
  }

  private price(cells: Cells, text: string, column: Column): string {
    return this.numbers.price(text, column, () =>
      this.priceNotation({ ...readSelector(cells), type: readType(cells) }),
    );
  }

  private quantity(cells: Cells, column: Column): number | undefined {
    const text = cells(column);
    return text === undefined ? undefined : this.numbers.quantity(text, column);
  }

  private book(cells: Cells, bid: Column, bidSize: Column, ask: Column, askSize: Column): Book | undefined {
    const [bids, asks] = [this.side(cells, bid, bidSize), this.side(cells, ask, askSize)];
    const [best, offer] = [bids?.[0]?.price, asks?.[0]?.price];
    // Compare as floats first, for speed, and then confirm with exact prices.
    if (best && offer && Number(best) >= Number(offer) && (parsePrice(best) as Price) >= (parsePrice(offer) as Price))
      throw new RowFault(
        `The book is crossed: ${bid} ${best} is not below ${ask} ${offer}. Correct it, or leave it out.`,
      );
    return (bids ?? asks) && { bids, asks };
  }

  /** A size of 0 is an empty side. */
  private side(cells: Cells, priceColumn: Column, sizeColumn: Column): BookOrder[] | undefined {
    const [price, size] = [cells(priceColumn), cells(sizeColumn)];
    if (price === undefined && size === undefined) return undefined;
    const quantity = size === undefined ? undefined : this.numbers.quantity(size, sizeColumn, 0);
    if (quantity === 0) return [];
    if (!price || !quantity) throw new RowFault(`Give both ${priceColumn} and ${sizeColumn}, or neither.`);
    return [{ price: this.price(cells, price, priceColumn), quantity }];
  }
}
