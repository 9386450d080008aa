// The little that the loader reads of Linux's programs and libraries.

import { builtin } from '../host/builtin.ts';

const HEADER_SIZE = 64;
const MAGIC = 0x7f454c46;

/** The type of the segment that names a program's dynamic loader. */
const PT_INTERP = 3;

/** A field's offset in a 32-bit file and in a 64-bit one. The names are those of elf.h. */
type Field = readonly [in32Bits: number, in64Bits: number];

const E_PHOFF: Field = [28, 32];
const E_SHOFF: Field = [32, 40];
const E_PHENTSIZE: Field = [42, 54];
const E_PHNUM: Field = [44, 56];
const E_SHENTSIZE: Field = [46, 58];
const E_SHNUM: Field = [48, 60];
const P_OFFSET: Field = [4, 8];
const P_FILESZ: Field = [16, 32];

interface Elf {
  readonly header: DataView;
  readonly littleEndian: boolean;
  /** What lies beyond the end of the file is read as zeros. */
  read(start: number, length: number): DataView;
  /** A field of the header that has 16 bits. */
  count(field: Field): number;
  /** A field that is as wide as a pointer. */
  offset(entry: DataView, field: Field): number;
}

/** What `inspect` makes of `file`, or undefined if that is no ELF file. */
function inspectElf<Result>(file: string, inspect: (elf: Elf) => Result): Result | undefined {
  // Importing node:fs as a module would load its streams, which takes milliseconds.
  const fs = builtin('node:fs');
  const descriptor = fs.openSync(file, 'r');
  const read = (start: number, length: number): DataView => {
    const bytes = new DataView(new ArrayBuffer(length));
    fs.readSync(descriptor, bytes, 0, length, start);
    return bytes;
  };
  try {
    const header = read(0, HEADER_SIZE);
    if (header.getUint32(0) !== MAGIC) return undefined;
    const is64Bit = header.getUint8(4) === 2;
    const littleEndian = header.getUint8(5) === 1;
    return inspect({
      header,
      littleEndian,
      read,
      count: ([in32Bits, in64Bits]) =>
        header.getUint16(is64Bit ? in64Bits : in32Bits, littleEndian),
      offset: (entry, [in32Bits, in64Bits]) =>
        is64Bit
          ? Number(entry.getBigUint64(in64Bits, littleEndian))
          : entry.getUint32(in32Bits, littleEndian),
    });
  } finally {
    fs.closeSync(descriptor);
  }
}

/**
 * Throws if `file` is an ELF library that was cut short, as by a full disk. The dynamic loader
 * would map the missing pages and take the process down with SIGBUS.
 */
export function checkWhole(file: string): void {
  inspectElf(file, ({ header, count, offset }) => {
    // Linkers write the table of sections last.
    const size = offset(header, E_SHOFF) + count(E_SHENTSIZE) * count(E_SHNUM);
    if (builtin('node:fs').statSync(file).size < size) throw new Error(`${file} is cut short`);
  });
}

/** The path of the dynamic loader that `program` asks for, if it asks for one. */
export function interpreterOf(program: string): string | undefined {
  return inspectElf(program, ({ header, littleEndian, read, count, offset }) => {
    const entrySize = count(E_PHENTSIZE);
    for (let index = 0; index < count(E_PHNUM); index++) {
      const segment = read(offset(header, E_PHOFF) + index * entrySize, entrySize);
      if (segment.getUint32(0, littleEndian) !== PT_INTERP) continue;
      const withoutNul = offset(segment, P_FILESZ) - 1;
      return String.fromCharCode(
        ...new Uint8Array(read(offset(segment, P_OFFSET), withoutNul).buffer),
      );
    }
    return undefined;
  });
}
