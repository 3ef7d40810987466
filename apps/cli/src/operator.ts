import type { Operator } from '@crossbook/api';

export const DATABASE_HELP =
  '\nIt works on the database of DATABASE_URL or CROSSBOOK_DATA_DIR, whether or not the service is running.';

export async function loadOperator(): Promise<Operator> {
  const { Operator, readSettings } = await import('@crossbook/api');
  return new Operator(readSettings(process.env));
}
