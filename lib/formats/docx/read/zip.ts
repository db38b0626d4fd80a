import { crc32, inflateRawSync } from "node:zlib";
import { Refusal } from "../../../messages/refusal";

const largestUnpackedMegabytes = 200;

interface Member {
  readonly method: number;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
  readonly offset: number;
}

const signatures = { member: 0x02014b50, end: 0x06054b50, wideLocator: 0x07064b50 };
const endLength = 22;
const longestComment = 0xffff;
/** Stands for a number that is given in 64 bits elsewhere. */
const widened = 0xffffffff;

export function damaged(): Refusal {
  return new Refusal("invalid", "word.refused.damaged");
}

function directoryOf(bytes: Buffer): number {
  const first = Math.max(bytes.length - endLength - longestComment, 0);
  let end = bytes.length - endLength;
  while (end >= first && bytes.readUInt32LE(end) !== signatures.end) end--;
  if (end < first) throw new Refusal("invalid", "word.refused.cutOff");
  if (end < 20 || bytes.readUInt32LE(end - 20) !== signatures.wideLocator) {
    return bytes.readUInt32LE(end + 16);
  }
  return Number(bytes.readBigUInt64LE(Number(bytes.readBigUInt64LE(end - 12)) + 48));
}

function widen(numbers: readonly number[], extra: Buffer): number[] {
  if (!numbers.includes(widened)) return [...numbers];
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  return numbers.map((each) =>
    each === widened ? Number(extra.readBigUInt64LE((at += 8))) : each,
  );
}

function keyOf(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

function membersOf(bytes: Buffer): Map<string, Member> {
  const members = new Map<string, Member>();
  let total = 0;
  for (let at = directoryOf(bytes); bytes.readUInt32LE(at) === signatures.member;) {
    if (bytes.readUInt16LE(at + 8) & 1) throw new Refusal("invalid", "word.refused.encrypted");
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
    const [size, packedSize, offset] = widen(
      [24, 20, 42].map((field) => bytes.readUInt32LE(at + field)),
      bytes.subarray(nameEnd, extraEnd),
    );
    total += size;
    if (total > largestUnpackedMegabytes * 1024 * 1024) {
      throw new Refusal("too-large", "word.refused.unpacked", { limit: largestUnpackedMegabytes });
    }
    const [method, checksum] = [bytes.readUInt16LE(at + 10), bytes.readUInt32LE(at + 16)];
    const key = keyOf(bytes.toString("utf8", at + 46, nameEnd));
    // Two programs could each show another one of the two.
    if (members.has(key) && size > 0) throw damaged();
    members.set(key, { method, checksum, packedSize, size, offset });
    at = extraEnd + bytes.readUInt16LE(at + 32);
  }
  return members;
}

/** Reading past the end, and a broken stream, both throw errors of Node's own. */
function orDamaged<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
}

/** Unpacks a member only on demand, and never past the size that the directory declares. */
export class Zip {
  private readonly bytes: Buffer;
  private readonly members: Map<string, Member>;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.members = orDamaged(() => membersOf(this.bytes));
    if (this.members.size === 0) throw damaged();
  }

  sizeOf(path: string): number | undefined {
    return this.members.get(keyOf(path))?.size;
  }

  read(path: string): Buffer | undefined {
    const member = this.members.get(keyOf(path));
    return member && orDamaged(() => this.unpack(member));
  }

  private unpack({ method, checksum, packedSize, size, offset }: Member): Buffer {
    const { bytes } = this;
    const start = offset + 30 + bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
    const packed = bytes.subarray(start, start + packedSize);
    const content = method === 0 ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
    if (content.length !== size || crc32(content) !== checksum) throw damaged();
    return content;
  }
}
