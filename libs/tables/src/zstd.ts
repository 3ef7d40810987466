import { Problem } from '@crossbook/problems';
import { Decompress } from 'fzstd';
import loadXxhash from 'xxhash-wasm';
import { ByteReader, type Bytes } from './bytes';

const FRAME_MAGIC = 0xfd2fb528;
/** Any of sixteen numbers, which differ in their last four bits. */
const SKIPPABLE_MAGIC = 0x184d2a5;
/** The decoder holds a window in memory. zstd's levels up to 19 use 8 MiB at most. */
const MAX_WINDOW_MIB = 32;
const MAX_BLOCK_BYTES = 128 * 1024;
const REPEATED_BYTE_BLOCK = 1;

const damaged = (): Problem =>
  new Problem('unreadable-file', 'The zstd file is damaged or cut short. Download or compress it again.');

let xxhash: ReturnType<typeof loadXxhash> | undefined;

export const isZstd = (head: Buffer): boolean =>
  head.length >= 4 && (head.readUInt32LE() === FRAME_MAGIC || head.readUInt32LE() >>> 4 === SKIPPABLE_MAGIC);

async function readFrameHeader(reader: ByteReader, magic: Buffer): Promise<{ header: Buffer; hasChecksum: boolean }> {
  const descriptor = await reader.take(1);
  const flags = descriptor.readUInt8();
  const isOneSegment = (flags & 0x20) !== 0;
  const sizeBytes = flags >> 6 > 0 ? 1 << (flags >> 6) : Number(isOneSegment);
  const rest = await reader.take(Number(!isOneSegment) + sizeBytes);
  const windowBytes = isOneSegment ? rest.readUIntLE(0, Math.min(sizeBytes, 6)) : 2 ** (10 + (rest.readUInt8() >> 3));
  if (windowBytes > MAX_WINDOW_MIB * 2 ** 20 || (flags & 3) !== 0) {
    const cause = `The zstd file needs a dictionary, or a window of over ${MAX_WINDOW_MIB} MiB.`;
    throw new Problem('unreadable-file', `${cause} Compress it again without --long, --ultra or -D.`);
  }
  return { header: Buffer.concat([magic, descriptor, rest]), hasChecksum: (flags & 4) !== 0 };
}

/** fzstd unpacks at once all that it is given, and tests no checksum. So it gets one block at a time, and we test. */
async function* unpackFrame(reader: ByteReader, magic: Buffer): AsyncGenerator<Buffer> {
  const { header, hasChecksum } = await readFrameHeader(reader, magic);
  const hash = (await (xxhash ??= loadXxhash())).create64();
  const unpacked: Buffer[] = [];
  const decoder = new Decompress((block) => unpacked.push(Buffer.from(block.buffer, block.byteOffset, block.length)));
  for (let [isLast, input] = [false, [header]]; !isLast; input = []) {
    const blockHeader = await reader.take(3);
    const bits = blockHeader.readUIntLE(0, 3);
    if (bits >> 3 > MAX_BLOCK_BYTES) throw damaged();
    isLast = (bits & 1) === 1;
    input.push(blockHeader, await reader.take(((bits >> 1) & 3) === REPEATED_BYTE_BLOCK ? 1 : bits >> 3));
    const checksum = isLast && hasChecksum ? await reader.take(4) : undefined;
    const bytes = Buffer.concat(checksum ? [...input, checksum] : input);
    try {
      // In two pieces, because fzstd never lets go of input that ends exactly where a block does.
      decoder.push(bytes.subarray(0, 1));
      decoder.push(bytes.subarray(1), isLast);
    } catch {
      throw damaged();
    }
    if (hasChecksum) for (const block of unpacked) hash.update(block);
    if (checksum && checksum.readUInt32LE() !== Number(BigInt.asUintN(32, hash.digest()))) throw damaged();
    yield* unpacked.splice(0);
  }
}

/** Unpacks zstd as RFC 8878 describes it, holding one window and one block. */
export async function* unzstd(source: Bytes): AsyncGenerator<Buffer> {
  const reader = new ByteReader(source, damaged);
  try {
    while (await reader.hasMore()) {
      const magic = await reader.take(4);
      if (!isZstd(magic)) throw damaged();
      if (magic.readUInt32LE() === FRAME_MAGIC) yield* unpackFrame(reader, magic);
      else await reader.skip((await reader.take(4)).readUInt32LE());
    }
  } finally {
    await reader.close();
  }
}
