import type { ProblemCode, ProblemDocument } from '@crossbook/problems';

/** The question was refused. The client and the offline evaluator throw the same problem for the same question. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
  readonly code: ProblemCode;
  readonly status: number;

  constructor(readonly problem: ProblemDocument) {
    super(problem.detail);
    this.code = problem.code;
    this.status = problem.status;
  }
}

/** The call timed out, the service was unreachable, or its response was unusable. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';

  constructor(
    readonly code: 'timeout' | 'unreachable' | 'bad-response',
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}
