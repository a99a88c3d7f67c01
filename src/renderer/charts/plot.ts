import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { token } from '../app/theme.ts';
import type { Size } from '../ui/elementSize.ts';
import { axisFor, type Axis } from './axis.ts';
import { dashPattern, seriesToken, type LineStyle } from './lineStyle.ts';
import type { Line } from './quantities.ts';
import { uplotAxis } from './uplotAxis.ts';

export interface PlotListeners {
  /** The time under the pointer, or undefined when it leaves. */
  hover(time: number | undefined): void;
  click(time: number): void;
}

/** Lines over time, with a mark at one time. Dragging zooms, and a double click shows all again. */
export class Plot {
  private readonly plot: uPlot;
  private readonly mark = Object.assign(document.createElement('div'), { className: 'time-mark' });
  private axes: Record<'x' | 'y', Axis> = { x: axisFor([], false), y: axisFor([], false) };
  private markedTime?: number;

  /** The lines' number and styles are fixed for the life of a plot. */
  constructor(container: HTMLElement, styles: LineStyle[], listeners: PlotListeners) {
    const timeAt = (left: number): number => this.axes.x.valueAt(this.plot.posToVal(left, 'x'));
    const series = styles.map(({ colour, dash }): uPlot.Series => {
      const stroke = token(seriesToken(colour));
      return {
        stroke,
        dash: dashPattern(dash).map((length) => length * devicePixelRatio),
        width: 1.75,
        pxAlign: 0,
        points: { size: 4, space: 14, fill: stroke },
      };
    });
    const options: uPlot.Options = {
      width: 0,
      height: 0,
      padding: [8, 20, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { dist: 6 } },
      scales: { x: { time: false }, y: { range: [-0.08, 1.08] } },
      axes: [uplotAxis('x', () => this.axes.x), uplotAxis('y', () => this.axes.y)],
      series: [{}, ...series],
      hooks: {
        draw: [() => this.placeMark()],
        setCursor: [({ cursor: { left = -1 } }) => listeners.hover(left < 0 ? undefined : timeAt(left))],
      },
    };
    this.plot = new uPlot(options, [[], ...series.map(() => [])], container);
    this.plot.over.append(this.mark);
    // uPlot swallows the click that ends a drag.
    this.plot.over.addEventListener('click', ({ clientX }) => {
      listeners.click(timeAt(clientX - this.plot.over.getBoundingClientRect().left));
    });
  }

  setLines(lines: Line[], logarithmic: boolean): void {
    const x = axisFor(
      lines.map(({ times }) => times),
      false,
    );
    const y = axisFor(
      lines.map(({ values }) => values),
      logarithmic,
    );
    const { min, max } = this.plot.scales.x;
    const isZoomed = min != null && max != null && max - min < 1 - 1e-9 && this.plot.data[0].length > 1;
    const [from, to] = isZoomed ? [min, max].map((end) => x.place(this.axes.x.valueAt(end))) : [];
    this.axes = { x, y };
    const tables = lines.map(({ times, values }): uPlot.AlignedData => [
      times.map((time) => x.place(time) ?? 0),
      values.map(y.place),
    ]);
    this.plot.setData(tables.length > 0 ? uPlot.join(tables) : [[]]);
    // A zoom outlasts new steps and another quantity, as long as its times exist.
    if (from != null && to != null && from > -1e-9 && to < 1 + 1e-9)
      this.plot.setScale('x', { min: from, max: to });
  }

  /** Narrows the times shown by a factor, around the marked time. */
  zoom(factor: number): void {
    const { min = 0, max = 1 } = this.plot.scales.x;
    const width = Math.min(1, Math.max(1e-6, (max - min) / factor));
    const centre = this.axes.x.place(this.markedTime ?? null) ?? (min + max) / 2;
    const from = Math.max(0, Math.min(1 - width, centre - width / 2));
    this.plot.setScale('x', { min: from, max: from + width });
  }

  setSize(size: Size): void {
    this.plot.setSize(size);
  }

  markTime(time: number | undefined): void {
    this.markedTime = time;
    this.placeMark();
  }

  destroy(): void {
    this.plot.destroy();
  }

  private placeMark(): void {
    const position = this.axes.x.place(this.markedTime ?? null);
    const { min = 0, max = 1 } = this.plot.scales.x;
    const fraction = position === null ? NaN : (position - min) / (max - min);
    this.mark.hidden = !(fraction > -1e-9 && fraction < 1 + 1e-9);
    this.mark.style.left = `${100 * fraction}%`;
  }
}
