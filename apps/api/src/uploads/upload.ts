import { Problem, formatCount, invalid, quote } from '@crossbook/problems';
import { Busboy, type BusboyHeaders } from '@fastify/busboy';
import type { IncomingMessage } from 'node:http';
import { PassThrough, type Readable } from 'node:stream';

const FORM_LIMITS = { fields: 20, fieldSize: 64 * 1024, parts: 25 };
const FORM_BYTES = FORM_LIMITS.parts * FORM_LIMITS.fieldSize;

function tooLarge(limit: number): Problem {
  const most = `${formatCount(Math.ceil(limit / 2 ** 20))} MiB`;
  return new Problem('too-large', `The file is over ${most}. Compress it with gzip, or split it.`);
}

/** A request's file: the body itself, whatever its content type, or the one file of a multipart form. */
export class Upload {
  /** The file's name in a form. Known once the file has begun. */
  name?: string;
  /** A form's other fields. All are known only once the file has been read, since they may follow it. */
  readonly fields: Record<string, string> = Object.create(null) as Record<string, string>;

  constructor(private readonly request: IncomingMessage) {}

  get isForm(): boolean {
    return /^multipart\/form-data/i.test(this.request.headers['content-type'] ?? '');
  }

  /** The file as it arrives. It can be read once. */
  async *stream(limitBytes: number): AsyncGenerator<Buffer> {
    const { request, isForm } = this;
    if (Number(request.headers['content-length']) > limitBytes + (isForm ? FORM_BYTES : 0)) throw tooLarge(limitBytes);
    let size = 0;
    try {
      // Destroying the request would close the connection before the caller could hear why.
      const chunks = isForm ? this.fileInForm() : request.iterator({ destroyOnReturn: false });
      for await (const chunk of chunks as AsyncIterable<Buffer>) {
        if ((size += chunk.length) > limitBytes) throw tooLarge(limitBytes);
        yield chunk;
      }
    } catch (error) {
      if (error instanceof Problem) throw error;
      throw invalid('file', `did not arrive whole (${(error as Error).message}). Send it again.`);
    } finally {
      request.unpipe().resume();
    }
    if (size === 0) throw invalid('file', 'is missing or empty. Send it as the body, or as the file of a form.');
  }

  async buffer(limitBytes: number): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.stream(limitBytes)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  private fileInForm(): Readable {
    const output = new PassThrough();
    const fail = (error: Error): void => void output.destroy(error);
    const tooMany = (): void => fail(invalid('body', `has over ${FORM_LIMITS.fields} fields. Send fewer.`));
    const form = new Busboy({ headers: this.request.headers as BusboyHeaders, limits: FORM_LIMITS });
    let found = false;
    form.on('file', (_field, file, name: string | undefined) => {
      file.on('error', fail);
      if (found) return fail(invalid('file', 'is given twice. Send one file at a time.'));
      [found, this.name] = [true, name];
      file.pipe(output, { end: false });
    });
    form.on('field', (name, value, _nameCut, valueCut) => {
      if (valueCut) fail(new Problem('too-large', `The field ${quote(name)} is over 64 KiB. Send it as a file.`));
      this.fields[name] = value;
    });
    form.on('fieldsLimit', tooMany).on('partsLimit', tooMany).on('error', fail);
    form.on('finish', () => output.end());
    this.request.on('error', fail).pipe(form);
    return output;
  }
}
