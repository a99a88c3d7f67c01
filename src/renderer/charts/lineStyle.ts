export const SERIES_COLOURS = 6;

const DASHES = [[], [6, 4], [2, 3], [8, 3, 2, 3]];

/** Indices, which wrap around. */
export interface LineStyle {
  colour: number;
  dash: number;
}

/** The name of the token that colours a line. */
export const seriesToken = (colour: number): string => `series-${(colour % SERIES_COLOURS) + 1}`;
export const seriesColour = (colour: number): string => `var(--${seriesToken(colour)})`;
export const dashPattern = (dash: number): number[] => DASHES[dash % DASHES.length];

/** For lines that only need to differ from each other. */
export function nthStyle(index: number): LineStyle {
  return { colour: index, dash: Math.floor(index / SERIES_COLOURS) };
}
