import { refuse } from './refuse.ts';

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}

export function startsWith(bytes: Uint8Array, mark: string): boolean {
  return latin1(bytes.subarray(0, mark.length)) === mark;
}

/** Numbers at given offsets. To read past the end is the file's fault. */
export class Binary {
  readonly bytes: Uint8Array;
  readonly file: string;
  readonly littleEndian: boolean;
  private readonly view: DataView;

  constructor(bytes: Uint8Array, file: string, littleEndian: boolean) {
    this.bytes = bytes;
    this.file = file;
    this.littleEndian = littleEndian;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  slice(offset: number, length: number): Uint8Array {
    this.check(offset, length);
    return this.bytes.subarray(offset, offset + length);
  }

  /** Of 1, 2, 4 or 8 bytes. */
  unsigned(offset: number, size: number): number {
    this.check(offset, size);
    if (size === 1) return this.bytes[offset];
    if (size === 2) return this.view.getUint16(offset, this.littleEndian);
    if (size === 4) return this.view.getUint32(offset, this.littleEndian);
    return Number(this.view.getBigUint64(offset, this.littleEndian));
  }

  /** Of 4 or 8 bytes. */
  float(offset: number, size: number): number {
    this.check(offset, size);
    return size === 4
      ? this.view.getFloat32(offset, this.littleEndian)
      : this.view.getFloat64(offset, this.littleEndian);
  }

  private check(offset: number, length: number): void {
    if (offset >= 0 && offset + length <= this.bytes.length) return;
    refuse(
      this.file,
      `The file is cut short or damaged: it has ${this.bytes.length} bytes, and needs at least ${offset + length}.`,
    );
  }
}
