import { Prisma } from '../generated/client';

export const toDateColumn = (date: string): Date => new Date(`${date}T00:00:00Z`);
export const fromDateColumn = (date: Date): string => date.toISOString().slice(0, 10);

/** A table row as the model has it: no key for an empty column, and numbers for decimals. */
export function fromColumns<Value>(columns: Record<string, unknown>): Value {
  const filled = Object.entries(columns).filter(([, value]) => value !== null && value !== undefined);
  const values = filled.map(([name, value]) => [name, Prisma.Decimal.isDecimal(value) ? value.toNumber() : value]);
  return Object.fromEntries(values) as Value;
}

/** Our interfaces are plain JSON, which Prisma's index signatures cannot see. */
export const toJsonColumn = (value: object): Prisma.InputJsonValue => value as Prisma.InputJsonValue;
