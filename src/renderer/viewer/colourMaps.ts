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
export function cssGradient(name: ColourMapName, direction: 'to top' | 'to right'): string {
  const colours = createColourFunction(name);
  const stops = Array.from({ length: 33 }, (_, index) => {
    const rgb = [0, 0, 0];
    colours.getColor(index / 32, rgb);
    return `rgb(${rgb.map((channel) => Math.round(255 * channel)).join(' ')})`;
  });
  colours.delete();
  return `linear-gradient(${direction}, ${stops.join(', ')})`;
}
