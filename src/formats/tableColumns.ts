import type { MotionTable } from '../model/inputs.ts';
import { quoted, refuseAt } from './refuse.ts';

type Quantity = keyof MotionTable;

export interface Heading {
  text: string;
  /** In lower case, with letters and digits only. */
  name: string;
  unit: string;
  quantity?: Quantity;
}

const position = (axis: string): RegExp => {
  const word = '(pos|position|cent(er|re|roid)|translate|translation|displacement|shift|d)';
  return new RegExp(`^(${word}?${axis}|${axis}${word})$`);
};
const NAMES: [Quantity, RegExp][] = [
  ['t', /^(t|times?|positiont)$/],
  ['x', position('x')],
  ['y', position('y')],
  ['z', position('z')],
  ['rotate', /^(rotate|rotation|rot|angle|theta|θ)$/],
  ['scale', /^(scale|scaling|scalefactor)$/],
];
const UNIT_AFTER_NAME =
  /[([]([^()[\]]*)[)\]]$|(?:[ _/]|\bin )(deg|degrees?|rad|radians?|[mμun]?[sm]|cm|sec|min|h|px|pixels?)$|([°%])$/;

export function headingOf(text: string): Heading {
  const plain = text.slice(0, 200).replace('º', '°').normalize('NFKC').toLowerCase();
  const match = UNIT_AFTER_NAME.exec(plain);
  const name = plain.slice(0, match?.index).replace(/[^\p{L}\d]/gu, '');
  const unit = (match?.slice(1).find(Boolean) ?? '').trim();
  return { text, name, unit, quantity: NAMES.find(([, pattern]) => pattern.test(name))?.[0] };
}

/** Whether a heading that names nothing is one slip of the finger away from `word`. */
function isSlipFor(word: string, { name, quantity }: Heading): boolean {
  const shortened = (text: string): string[] => [
    text,
    ...[...text].map((_, i) => text.slice(0, i) + text.slice(i + 1)),
  ];
  return !quantity && shortened(name).some((text) => shortened(word).includes(text));
}

/** What turns the column into radians or a plain factor; nothing if that is unclear. Lengths and times stay as they are. */
export function factorOf({ quantity, name, unit }: Heading): number | undefined {
  if (quantity === 'scale') return unit === '%' ? 0.01 : 1;
  if (quantity !== 'rotate') return 1;
  if (/^(°|deg|degrees?)$/.test(unit)) return Math.PI / 180;
  return /^rad(ians?)?$/.test(unit) || (unit === '' && name === 'rotate') ? 1 : undefined;
}

export function checkHeadings(headings: Heading[], file: string, line: number): void {
  const fail = (cause: string, fix: string): never => refuseAt(file, line, cause, fix);
  const isLength = ({ quantity, unit }: Heading): boolean => /^[xyz]$/.test(quantity ?? '') && unit !== '';
  for (const heading of headings) {
    const text = quoted(heading.text);
    const twin = headings.find(({ quantity }) => quantity && quantity === heading.quantity);
    if (twin && twin !== heading)
      fail(
        `The columns ${quoted(twin.text)} and ${text} both give ${twin.quantity}.`,
        'Remove or rename one of them.',
      );
    const meant = ['rotate', 'scale'].find((word) => isSlipFor(word, heading));
    if (meant)
      fail(`The column ${text} is not known, but looks like "${meant}".`, `Call it ${meant}, or remove it.`);
    if (!factorOf(heading))
      fail(
        `The column ${text} does not say whether it is in degrees or radians.`,
        'Call it "rotate (deg)" or "rotate (rad)".',
      );
    const other = headings.find(
      (other) => isLength(other) && isLength(heading) && other.unit !== heading.unit,
    );
    if (other)
      fail(
        `The columns ${text} and ${quoted(other.text)} have different units.`,
        'Give all lengths in the unit of the case.',
      );
  }
}
