import presets from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction/ColorMaps.js';
import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction.js';
import type { ColourMapName } from './colouring.ts';

const PRESETS: Record<ColourMapName, string> = {
  viridis: 'Viridis (matplotlib)',
  inferno: 'Inferno (matplotlib)',
  coolWarm: 'Cool to Warm',
  grey: 'Grayscale',
};

/** Over [0, 1]. The caller deletes it. */
export function createColourFunction(name: ColourMapName): vtkColorTransferFunction {
  const colours = vtkColorTransferFunction.newInstance();
  const preset = presets.getPresetByName(PRESETS[name]);
  // matplotlib's tables are marked as diverging too, which puts a pink stripe where the hue passes 180 degrees.
  colours.applyColorMap(name === 'coolWarm' ? preset : { ...preset, ColorSpace: 'RGB' });
  return colours;
}

/** Sampled from the function that colours the field, so that the bar cannot disagree with it. */
export function sampleColours(name: ColourMapName, count: number): number[][] {
  const colours = createColourFunction(name);
  const samples = Array.from({ length: count }, (_, index) => {
    const rgb = [0, 0, 0];
    colours.getColor(index / (count - 1), rgb);
    return rgb.map((channel) => Math.round(255 * channel));
  });
  colours.delete();
  return samples;
}

/** Light where the map is dark and dark where it is light, for lines that lie on it. The caller deletes it. */
export function createContrastFunction(name: ColourMapName): vtkColorTransferFunction {
  const colours = vtkColorTransferFunction.newInstance();
  sampleColours(name, 129).forEach(([red, green, blue], index) => {
    const grey = 0.3 * red + 0.59 * green + 0.11 * blue < 110 ? 0.95 : 0.08;
    colours.addRGBPoint(index / 128, grey, grey, grey);
  });
  return colours;
}

export function cssGradient(name: ColourMapName): string {
  const stops = sampleColours(name, 33).map((rgb) => `rgb(${rgb.join(' ')})`);
  return `linear-gradient(to right, ${stops.join(', ')})`;
}
