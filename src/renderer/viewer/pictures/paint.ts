/** Copies the viewer to a canvas, element by element, so that a picture cannot disagree with the screen. */
import { token } from '../../app/theme.ts';

const HEADING = { height: 36, margin: 14 };

type Context = CanvasRenderingContext2D;

function paintText(
  context: Context,
  text: string,
  box: DOMRect,
  style: CSSStyleDeclaration,
  inSvg: boolean,
): void {
  context.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const { fontBoundingBoxAscent: ascent, fontBoundingBoxDescent: descent } = context.measureText(text);
  const [x, y] = [box.left + box.width / 2, box.top + (box.height + ascent - descent) / 2];
  context.textAlign = 'center';
  if (inSvg && style.stroke !== 'none') {
    context.strokeStyle = style.stroke;
    context.lineWidth = parseFloat(style.strokeWidth);
    context.strokeText(text, x, y);
  }
  context.fillStyle = inSvg ? style.fill : style.color;
  context.fillText(text, x, y);
}

function paintShape(
  context: Context,
  shape: SVGLineElement | SVGCircleElement,
  style: CSSStyleDeclaration,
): void {
  const { a, b, c, d, e, f } = shape.getScreenCTM()!;
  context.transform(a, b, c, d, e, f);
  context.beginPath();
  if (shape instanceof SVGLineElement) {
    context.moveTo(shape.x1.baseVal.value, shape.y1.baseVal.value);
    context.lineTo(shape.x2.baseVal.value, shape.y2.baseVal.value);
  } else {
    context.arc(shape.cx.baseVal.value, shape.cy.baseVal.value, shape.r.baseVal.value, 0, 2 * Math.PI);
    context.fillStyle = style.fill;
    context.fill();
  }
  context.strokeStyle = style.stroke;
  context.lineWidth = parseFloat(style.strokeWidth);
  context.stroke();
}

function paintElement(context: Context, element: Element): void {
  if (element.matches('[data-screen-only], .lucide')) return;
  const style = getComputedStyle(element);
  const { left, top, width, height } = element.getBoundingClientRect();
  context.save();
  context.fillStyle = style.backgroundColor;
  context.fillRect(left, top, width, height);
  if (style.overflow === 'hidden') {
    context.beginPath();
    context.rect(left, top, width, height);
    context.clip();
  }
  if (element instanceof HTMLCanvasElement) context.drawImage(element, left, top, width, height);
  if (element instanceof SVGLineElement || element instanceof SVGCircleElement)
    paintShape(context, element, style);
  for (const child of element.childNodes) {
    if (child instanceof Element) paintElement(context, child);
    else if (child instanceof Text) paintLines(context, child, style, element instanceof SVGElement);
  }
  context.restore();
}

/** Word by word, since the text may be wrapped. */
function paintLines(context: Context, node: Text, style: CSSStyleDeclaration, inSvg: boolean): void {
  const range = document.createRange();
  for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    paintText(context, word, range.getBoundingClientRect(), style, inSvg);
  }
}

function paintHeading(context: Context, width: number, heading: string, time: string): void {
  const { height, margin } = HEADING;
  context.fillStyle = token('text');
  context.font = `600 13px ${token('font')}`;
  const room = width - 3 * margin - context.measureText(time).width;
  let shown = heading;
  for (
    let length = Math.min(300, heading.length);
    length > 0 && context.measureText(shown).width > room;
    length--
  )
    shown = `${heading.slice(0, length)}…`;
  context.fillText(shown, margin, height - 12);
  context.textAlign = 'right';
  context.fillText(time, width - margin, height - 12);
}

/** Elements marked `data-screen-only` are left out. The sides are even, as video encoders need them. */
export function paintPicture(
  root: HTMLElement,
  pixelRatio: number,
  heading: string,
  time: string,
): HTMLCanvasElement {
  const { left, top, width, height } = root.getBoundingClientRect();
  const canvas = document.createElement('canvas');
  canvas.width = 2 * Math.ceil((width * pixelRatio) / 2);
  canvas.height = 2 * Math.ceil(((height + HEADING.height) * pixelRatio) / 2);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = token('canvas');
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(pixelRatio, pixelRatio);
  context.lineJoin = 'round';
  paintHeading(context, width, heading, time);
  context.translate(-left, HEADING.height - top);
  paintElement(context, root);
  context.resetTransform();
  return canvas;
}
