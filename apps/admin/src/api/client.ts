import createClient from 'openapi-fetch';
import type { components, paths } from '../generated/api';

export type Schemas = components['schemas'];
type ProblemDocument = Schemas['ProblemDto'];

export const api = createClient<paths>();

class Refusal extends Error {
  constructor(readonly problem: ProblemDocument) {
    super(problem.detail);
  }
}

const UNREACHABLE: ProblemDocument = {
  type: 'about:blank',
  code: 'unavailable',
  status: 503,
  title: 'Crossbook cannot be reached',
  detail: 'Check your connection, and that the service is running.',
};

export function problemOf(error: Error): ProblemDocument {
  return error instanceof Refusal ? error.problem : UNREACHABLE;
}

/** The body of a call that succeeds. Any other throws, for `problemOf` to read. */
export async function bodyOf<Data>(call: Promise<{ data?: Data; error?: unknown; response: Response }>): Promise<Data> {
  const { data, error, response } = await call;
  if (response.ok) return data as Data;
  const isProblem = response.headers.get('content-type')?.includes('problem+json');
  throw new Refusal(isProblem ? (error as ProblemDocument) : UNREACHABLE);
}

/** The options that send a file. OpenAPI's types have no word for one. */
export function asUpload(file: File): { body: never; bodySerializer: () => FormData } {
  const form = new FormData();
  form.append('file', file);
  return { body: form as never, bodySerializer: () => form };
}
