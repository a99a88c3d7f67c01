import { expect, test } from 'vitest';
import { readMotionTable } from '../../src/formats/motionTable.ts';
import type { MotionTable } from '../../src/model/inputs.ts';
import { expectDamageSurvived } from './damage.ts';

const read = (text: string) => readMotionTable(Buffer.from(text), 'a');

test.each([
  't,x\n0,-1.125\n0.5,1250.5',
  '\ufeffCell 3, tracked\r\n\r\n X (µm) , Time [s] \r\n−1.125,0\r\n,\r\n1250.5,.5\r\n',
  'sep=;\nT;X;\n0;-1,125;\n0,5;1.250,5;\n',
  't\tx\tnote\n0\t-1,125\t"two\nlines"\n0,5\t1\u00a0250,5\n',
  't,x\n0,"-1.125"\n0.5,"1,250.5"\n',
  '# t x\n0   -1.125\n# lost here\n 5e-1 1250.5\n',
  'LABEL,POSITION_X,POSITION_T,FRAME\nLabel,X,T,Frame\n,(micron),(sec),\nID1,-1.125,0,0\nID2,1250.5,0.5,1\n',
])('reads %j', (text) => {
  expect(read(text)).toEqual({ t: [0, 0.5], x: [-1.125, 1250.5] });
});

test('reads angles in degrees and in multiples of π, and scales in per cent', () => {
  for (const text of [
    't,Angle (°)\n0,-90',
    't,rotation_deg\n0,-90',
    't,rotate\ns,deg\n0,-90',
    't,rotate\n0,−π/2',
    't;rotate\n0;-0,5π',
  ])
    expect(read(text).rotate).toEqual([-Math.PI / 2]);
  expect(read('t,scale (%)\n0,150').scale).toEqual([1.5]);
});

test.each([
  ['t\tx\n0\t1,250', 'a:2: "1,250" in the column "x" may mean 1250 or 1.25'],
  ['t,x\n0,1\n0,5,1,5', 'a:3: This row has 4 cells, but the header has 2'],
  ['t x y\n0 1', 'a:2: This row has 2 cells'],
  ['t,x\n0,1\n\n1,', 'a:4: The cell in the column "x" is empty'],
  ['t,x\n#N/A,1\n1,2', 'a:2: "#N/A" in the column "t" is not a number'],
  ['t,x\nNaN,NaN\n1,2', 'a:2: "NaN" in the column "t" is not a number'],
  ['t,x\n0,"1\n1,2', 'a:2: A quotation mark'],
  ['t,x\n1,0\n1,2', 'a:3: The times are out of order'],
  ['t,scale\n0,0', 'a:2: The scale is 0'],
  ['t,angle\n0,1', 'degrees or radians'],
  ['t,x,rotaet\n0,1,1', 'looks like "rotate"'],
  ['t,x,X\n0,1,1', 'both give x'],
  ['t,x (mm),y (cm)\n0,1,1', 'different units'],
  ['frame,x\n0,1', 'No row names the time'],
  ['t,x\n', 'no rows'],
  [`t,rotate\n0,1${'0'.repeat(308)}π`, 'is not a number'],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('damage gives a clear error or a sound table', () => {
  const isSound = (table: MotionTable) =>
    table.t.length > 0 &&
    table.t.every((time, i) => i === 0 || time > table.t[i - 1]) &&
    Object.values(table).every((column) => column.length === table.t.length && column.every(Number.isFinite));
  expectDamageSurvived(
    readMotionTable,
    Buffer.from('Track\nt;x;scale\n0;1,5;1\n0,5;"−2";2\n1;3;1,25\n'),
    isSound,
  );
});
