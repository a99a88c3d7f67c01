import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray.js';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData.js';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor.js';
import type vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction.js';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper.js';
import type { Piece } from '../../model/view.ts';
import type { Vector } from './camera.ts';
import type { Adjustable, Scene } from './scene.ts';

export interface LayerStyle {
  /** For a layer without values. */
  colour?: [number, number, number];
  lineWidth?: number;
  /** Unlit, a colour on screen is exactly the colour on the bar. */
  lit?: boolean;
  /** Of layers in one surface, those of a higher level cover the others. -Infinity is behind everything. */
  level?: number;
  /** Below 1 it tints the layers that were made before it. */
  opacity?: number;
  /** Shows what is behind it in space, in any order. That costs the scene its smooth edges. */
  translucent?: boolean;
}

/** vtk.js lists each cell as its number of corners and then the corners. */
function listCells({ cornersPerCell, cellToPoints }: Piece, cells: Uint32Array): void {
  const last = cornersPerCell - 1;
  for (let from = 0, to = 0; from < cellToPoints.length; from += cornersPerCell, to += cornersPerCell + 1) {
    cells[to] = cornersPerCell;
    cells[to + 1] = cellToPoints[from];
    cells[to + 2] = cellToPoints[from + 1];
    cells[to + 1 + last] = cellToPoints[from + last];
  }
}

/** Segments or triangles in a scene. One actor serves every frame, so playing leaves nothing behind. */
export class Layer implements Adjustable {
  private readonly scene: Scene;
  private readonly mapper = vtkMapper.newInstance({
    interpolateScalarsBeforeMapping: true,
    useLookupTableScalarRange: true,
  });
  private readonly actor = vtkActor.newInstance();
  /** Given new data in place of changed data, the mapper would work out its table of colours again. */
  private readonly data = vtkPolyData.newInstance();
  /** Kept from frame to frame, since fresh memory costs more than filling it. */
  private cells = new Uint32Array();
  private colours?: vtkColorTransferFunction;
  private lineWidth = 1;
  private level = 0;

  constructor(scene: Scene) {
    this.scene = scene;
    this.mapper.setInputData(this.data);
    this.actor.setMapper(this.mapper);
    this.actor.setVisibility(false);
    scene.renderer.addActor(this.actor);
    scene.adjustables.add(this);
  }

  /** `values` lie between 0 and 1, the ends of the colour map. */
  show(piece: Piece | undefined, values?: Float32Array): void {
    const visible = piece !== undefined && piece.cellToPoints.length > 0;
    this.actor.setVisibility(visible);
    this.scene.redraw();
    if (!visible) return;
    const { data } = this;
    const length = (piece.cellToPoints.length / piece.cornersPerCell) * (piece.cornersPerCell + 1);
    if (this.cells.length < length) this.cells = new Uint32Array(Math.ceil(1.1 * length));
    listCells(piece, this.cells);
    data.getPoints().setData(this.scene.toScene(piece.points), 3);
    (piece.cornersPerCell === 2 ? data.getLines() : data.getPolys()).setData(this.cells.subarray(0, length));
    if (values) data.getPointData().setScalars(vtkDataArray.newInstance({ name: 'values', values }));
    data.modified();
  }

  /** The layer deletes the function in the end. */
  setColours(colours: vtkColorTransferFunction): void {
    this.mapper.setLookupTable(colours);
    this.colours?.delete();
    this.colours = colours;
    this.scene.redraw();
  }

  setStyle({
    colour = [1, 1, 1],
    lineWidth = 1,
    lit = false,
    level = 0,
    opacity = 1,
    translucent = false,
  }: LayerStyle): void {
    const property = this.actor.getProperty();
    property.setColor(...colour);
    property.setOpacity(opacity);
    property.setAmbient(lit ? 0.55 : 1);
    property.setDiffuse(lit ? 0.5 : 0);
    property.setSpecular(lit ? 0.15 : 0);
    property.setSpecularColor(1, 1, 1);
    property.setSpecularPower(6);
    this.actor.setForceOpaque(!translucent);
    this.lineWidth = lineWidth;
    this.level = level;
    this.scene.redraw();
  }

  adjust([x, y, z]: Vector, pixel: number, pixelRatio: number): void {
    const lift = Math.max(-1, this.level * pixel);
    this.actor.setPosition(lift * x, lift * y, lift * z);
    this.actor.getProperty().setLineWidth(this.lineWidth * pixelRatio);
  }

  delete(): void {
    this.scene.renderer.removeActor(this.actor);
    this.scene.adjustables.delete(this);
    for (const object of [this.actor, this.mapper, this.data, this.colours]) object?.delete();
    this.scene.redraw();
  }
}
