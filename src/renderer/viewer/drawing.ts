import { onBeforeUnmount, watchEffect } from 'vue';
import type { ColouredPiece, FrameView, Piece, Range } from '../../model/view.ts';
import { tokenRgb } from '../app/theme.ts';
import { boxEdges } from './box.ts';
import type { Bounds, Vector } from './camera.ts';
import { toUnitInterval, type ColourMapName } from './colouring.ts';
import { createColourFunction, createContrastFunction } from './colourMaps.ts';
import { LAYERS, type LayerName } from './display.ts';
import { Layer, type LayerStyle } from './layer.ts';
import type { Scene } from './scene.ts';

export interface Content {
  bounds: Bounds;
  view?: FrameView;
  meshLines?: Piece;
  range?: Range;
  colourMap: ColourMapName;
  /** Whether the boundary is a translucent shell without colours. */
  shell: boolean;
  /** Whether the outline has colours on both sides, and so needs a rim. */
  extended: boolean;
}

function colourOf(name: LayerName): Vector {
  return [1, 3, 5].map((start) => parseInt(LAYERS[name].colour!.slice(start, start + 2), 16) / 255) as Vector;
}

/**
 * Keeps a scene in step with `content`, which is reactive, until the component goes. The vtk objects live in this
 * closure, out of reach of Vue's proxies.
 */
export function draw(scene: Scene, content: Content): void {
  const layers: Layer[] = [];
  onBeforeUnmount(() => [...layers, scene].forEach((object) => object.delete()));

  function add(style: () => LayerStyle, show: (layer: Layer) => void): Layer {
    const layer = new Layer(scene);
    layers.push(layer);
    watchEffect(() => layer.setStyle(style()));
    watchEffect(() => {
      scene.setBounds(content.bounds);
      show(layer);
    });
    return layer;
  }

  function plain(piece: () => Piece | undefined, style: () => LayerStyle): void {
    add(style, (layer) => layer.show(piece()));
  }

  function coloured(
    piece: () => ColouredPiece | undefined,
    style: () => LayerStyle,
    createColours = createColourFunction,
  ): void {
    const layer = add(style, (target) => {
      const [shown, range] = [piece(), content.range];
      target.show(range && shown, range && shown && toUnitInterval(shown.values, range));
    });
    watchEffect(() => layer.setColours(createColours(content.colourMap)));
  }

  const tint = (name: 'active' | 'band' | 'cut', level: number, opacity: number): void =>
    plain(
      () => content.view?.layers[name]?.fill,
      () => ({ colour: colourOf(name), level, opacity }),
    );

  watchEffect(() => scene.renderer.setBackground(...tokenRgb('canvas')));
  // From the bottom up, since a tint needs what is under it to be drawn already.
  plain(
    () => boxEdges(content.bounds),
    () => ({ colour: tokenRgb('border-strong'), level: -Infinity }),
  );
  coloured(
    () => (content.shell ? undefined : content.view?.boundary),
    () => ({ lit: true }),
  );
  tint('active', -0.2, 0.2);
  coloured(
    () => content.view?.sheet,
    () => ({}),
  );
  tint('band', 0.2, 0.4);
  tint('cut', 0.4, 0.45);
  plain(
    () => content.meshLines,
    () => ({ colour: colourOf('mesh'), level: 1, opacity: 0.45 }),
  );
  (['active', 'band', 'cut', 'facets'] as const).forEach((name, index) =>
    plain(
      () => content.view?.layers[name]?.edges,
      () => ({ colour: colourOf(name), level: 1.2 + index / 5, opacity: name === 'facets' ? 1 : 0.75 }),
    ),
  );
  coloured(
    () => content.view?.isolines,
    () => ({ level: 2, opacity: 0.8 }),
    createContrastFunction,
  );
  plain(
    () => (content.extended ? content.view?.outline : undefined),
    () => ({ colour: tokenRgb('canvas'), lineWidth: 3.5, level: 2.1 }),
  );
  plain(
    () => content.view?.outline,
    () => ({ colour: tokenRgb('text'), lineWidth: 1.5, level: 2.2 }),
  );
  coloured(
    () => content.view?.isosurfaces,
    () => {
      // One surface may hide the others.
      const translucent = (content.view?.levels.length ?? 0) > 1;
      return { lit: true, translucent, opacity: translucent ? 0.6 : 1 };
    },
  );
  plain(
    () => (content.shell ? content.view?.boundary : undefined),
    () => ({ colour: tokenRgb('text-faint'), lit: true, translucent: true, opacity: 0.14 }),
  );
}
