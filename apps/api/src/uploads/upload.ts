import { Problem, formatCount, invalid, quote } from '@crossbook/problems';
import { collectYoungGarbage } from '@crossbook/runtime';
import type { MultipartValue } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import type { Readable } from 'node:stream';

const MAX_FIELDS = 20;
const MAX_FIELD_BYTES = 64 * 1024;
/** Allows for a part's boundary and headers, when a form is refused by its Content-Length. */
const PART_OVERHEAD_BYTES = 1024;
/** Chunks lie outside V8's heap. Left to pile up, those of a large file would set off one full collection after another. */
const COLLECT_EVERY_BYTES = 2 * 2 ** 20;

export interface UploadLimits {
  /** Of all the files together. */
  bytes: number;
  files: number;
}

export interface UploadedFile {
  /** The form field, or `file` for a plain body. */
  field: string;
  /** A plain body has none. */
  name?: string;
  /** Read these before asking for the next file. A file that is left unread is skipped. */
  chunks: AsyncIterable<Buffer>;
}

function tooLarge(limit: number): Problem {
  const max = `${formatCount(Math.ceil(limit / 2 ** 20))} MiB`;
  return new Problem('too-large', `The file is over ${max}. Compress it with gzip, or split it.`);
}

function tooManyFiles(limit: number): Problem {
  if (limit === 1) return invalid('file', 'is given twice. Send one file at a time.');
  return new Problem('too-large', `The form has over ${formatCount(limit)} files. Send fewer.`);
}

function toUploadProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'FST_FIELDS_LIMIT') return invalid('body', `has over ${MAX_FIELDS} fields. Send fewer.`);
  if (code === 'FST_INVALID_JSON_FIELD_ERROR')
    return invalid('body', 'has a field of type application/json that is not JSON, or is over 64 KiB. Correct it.');
  if (code === 'FST_PROTO_VIOLATION') return invalid('body', 'has a field whose name is not allowed. Leave it out.');
  return invalid('file', `did not arrive whole (${message}). Send it again.`);
}

/** A request's files: the body itself, whatever its content type, or the files of a multipart form. Read it once. */
export class Upload {
  /** The name in the form of the file that `stream` reads. Known once that file has begun. */
  name?: string;
  /** A form's other fields. All are known only once the files have been read, since they may follow them. */
  readonly fields: Record<string, string> = Object.create(null) as Record<string, string>;

  constructor(private readonly request: FastifyRequest) {}

  get isForm(): boolean {
    return this.request.isMultipart();
  }

  /** Each file in turn, as it arrives. A request with no body has one empty file. */
  async *files(limits: UploadLimits): AsyncGenerator<UploadedFile> {
    const { raw } = this.request;
    const formBytes = MAX_FIELDS * MAX_FIELD_BYTES + (MAX_FIELDS + limits.files) * PART_OVERHEAD_BYTES;
    if (Number(raw.headers['content-length']) > limits.bytes + (this.isForm ? formBytes : 0))
      throw tooLarge(limits.bytes);

    let size = 0;
    let collectAt = COLLECT_EVERY_BYTES;
    async function* count(source: Readable): AsyncGenerator<Buffer> {
      try {
        // Destroying the request would close the connection before the caller got the error.
        for await (const chunk of source.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
          if ((size += chunk.length) > limits.bytes) throw tooLarge(limits.bytes);
          yield chunk;
          if (size < collectAt) continue;
          collectYoungGarbage();
          collectAt = size + COLLECT_EVERY_BYTES;
        }
      } catch (error) {
        throw toUploadProblem(error);
      }
    }

    try {
      if (!this.isForm) return yield { field: 'file', chunks: count(raw) };
      // The files are counted here, because the plugin reports its own limits late, and one file at a time.
      const formLimits = {
        fields: MAX_FIELDS,
        fieldSize: MAX_FIELD_BYTES,
        fileSize: Infinity,
        parts: MAX_FIELDS + limits.files + 1,
      };
      let files = 0;
      for await (const part of this.request.parts({ limits: formLimits })) {
        if (part.type === 'field') this.addField(part);
        else if (++files > limits.files) throw tooManyFiles(limits.files);
        else {
          yield { field: part.fieldname, name: part.filename, chunks: count(part.file) };
          if (!part.file.readableEnded) for await (const skipped of count(part.file)) void skipped;
        }
      }
    } catch (error) {
      throw toUploadProblem(error);
    } finally {
      raw.unpipe().resume();
    }
  }

  /** The request's only file, as it arrives. */
  async *stream(limitBytes: number): AsyncGenerator<Buffer> {
    let isEmpty = true;
    for await (const { name, chunks } of this.files({ bytes: limitBytes, files: 1 })) {
      this.name = name;
      for await (const chunk of chunks) {
        isEmpty = false;
        yield chunk;
      }
    }
    if (isEmpty) throw invalid('file', 'is missing or empty. Send it as the body, or as the file of a form.');
  }

  async buffer(limitBytes: number): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.stream(limitBytes)) chunks.push(chunk);
    return Buffer.concat(chunks);
  }

  private addField({ fieldname, value, valueTruncated }: MultipartValue): void {
    if (valueTruncated)
      throw new Problem('too-large', `The field ${quote(fieldname)} is over 64 KiB. Send it as a file.`);
    // The plugin parses a field of type application/json, but our fields are all text.
    this.fields[fieldname] = typeof value === 'string' ? value : JSON.stringify(value);
  }
}
