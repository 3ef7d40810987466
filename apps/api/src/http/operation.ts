import { object, type Dto, type Shape } from '@crossbook/contract';
import { HttpCode, applyDecorators } from '@nestjs/common';
import { ApiBody, ApiOperation, ApiResponse } from '@nestjs/swagger';

interface OperationDocs {
  summary: string;
  description?: string;
  /** Default: 200. */
  status?: number;
  returns?: Dto | Shape;
  /** Content types that it can send besides JSON, as a file or a stream. */
  files?: string[];
  /** The body's class, and sample bodies by title. */
  examples?: [Dto, Record<string, object>];
}

/** Documents a route, and sets its status. */
export function Operation({
  summary,
  description,
  status = 200,
  returns,
  files = [],
  examples,
}: OperationDocs): MethodDecorator {
  const shape = typeof returns === 'function' ? object(returns) : returns;
  const content = {
    ...(shape && { 'application/json': { schema: shape.schema } }),
    ...Object.fromEntries(files.map((type) => [type, { schema: { type: 'string', format: 'binary' } }])),
  };
  const decorators = [
    HttpCode(status),
    ApiOperation({ summary, description }),
    ApiResponse({ status, description: summary, ...(Object.keys(content).length > 0 && { content }) }),
  ];
  if (examples) {
    const samples = Object.entries(examples[1]).map(([title, value]) => [title, { value }] as const);
    decorators.push(ApiBody({ schema: object(examples[0]).schema, examples: Object.fromEntries(samples) }));
  }
  return applyDecorators(...decorators);
}
