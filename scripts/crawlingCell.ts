// Draws the masks of examples/crawling-cell.yaml: a cell that crawls, rounds up and divides.
import { mkdirSync, writeFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';

const [WIDTH, HEIGHT, FRAMES] = [200, 120, 16];
const FOLDER = new URL('../examples/crawling-cell/', import.meta.url);

function ramp(value: number, from: number, to: number): number {
  const share = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

/** In pixels, with y upwards, at a time from 0 to 1. */
function isInside(x: number, y: number, time: number): boolean {
  const [crawled, parted] = [ramp(time, -0.1, 0.7), ramp(time, 0.55, 1.05)];
  const ruffle = 1 - 0.75 * ramp(time, 0.4, 0.65);
  const density = [-1, 1].reduce((sum, side) => {
    const dx = x - 40 - 85 * crawled - 36 * side * parted;
    const dy = y - 52 - 12 * Math.sin(3 * crawled) - 18 * side * parted;
    const angle = Math.atan2(dy, dx);
    const lobes =
      0.2 * Math.cos(2 * angle - 0.4) +
      0.14 * Math.cos(3 * angle + 7 * time) +
      0.08 * Math.cos(5 * angle - 11 * time);
    return sum + (((24 - 2 * parted) * (1 + ruffle * lobes)) / Math.hypot(dx, dy)) ** 4;
  }, 0);
  return density > 1;
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function maskAt(time: number): Buffer {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(WIDTH, 0);
  header.writeUInt32BE(HEIGHT, 4);
  header[8] = 8;
  // Each row starts with its filter, which is none.
  const rows = new Uint8Array((WIDTH + 1) * HEIGHT).map((_, i) => {
    const [column, row] = [i % (WIDTH + 1), Math.floor(i / (WIDTH + 1))];
    return column > 0 && isInside(column - 0.5, HEIGHT - row - 0.5, time) ? 255 : 0;
  });
  const signature = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
  return Buffer.concat([
    signature,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

mkdirSync(FOLDER, { recursive: true });
for (let frame = 0; frame < FRAMES; frame++)
  writeFileSync(new URL(`mask${frame + 1}.png`, FOLDER), maskAt(frame / (FRAMES - 1)));
