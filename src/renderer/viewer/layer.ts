import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray.js';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData.js';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor.js';
import type vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction.js';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper.js';
import type { Piece } from '../../model/view.ts';
import type { ColourMapName } from './colouring.ts';
import { createColourFunction } from './colourMaps.ts';
import type { Scene } from './scene.ts';

export interface LayerStyle {
  /** For a layer without values. */
  colour?: [number, number, number];
  lineWidth?: number;
  /** Unlit, a colour on screen is exactly the colour on the bar. */
  lit?: boolean;
  /** In 2D, a layer covers those of a lower level. */
  level?: number;
}

/** vtk.js lists each cell as its number of corners and then the corners. */
function cellArray({ cornersPerCell, cellToPoints }: Piece): Uint32Array {
  const cells = new Uint32Array(cellToPoints.length + cellToPoints.length / cornersPerCell);
  for (let corner = 0, next = 0; corner < cellToPoints.length; corner++) {
    if (corner % cornersPerCell === 0) cells[next++] = cornersPerCell;
    cells[next++] = cellToPoints[corner];
  }
  return cells;
}

/** Segments or triangles in a scene. One actor serves every frame, so playing leaves nothing behind. */
export class Layer {
  private readonly scene: Scene;
  private readonly mapper = vtkMapper.newInstance({
    interpolateScalarsBeforeMapping: true,
    useLookupTableScalarRange: true,
  });
  private readonly actor = vtkActor.newInstance();
  private data?: vtkPolyData;
  private colours?: vtkColorTransferFunction;

  constructor(scene: Scene) {
    this.scene = scene;
    this.actor.setMapper(this.mapper);
    this.actor.setVisibility(false);
    scene.renderer.addActor(this.actor);
  }

  /** `values` lie between 0 and 1, the ends of the colour map. */
  show(piece: Piece | undefined, values?: Float32Array): void {
    const visible = piece !== undefined && piece.cellToPoints.length > 0;
    this.actor.setVisibility(visible);
    this.scene.redraw();
    if (!visible) return;
    const data = vtkPolyData.newInstance();
    data.getPoints().setData(this.scene.toScene(piece.points), 3);
    (piece.cornersPerCell === 2 ? data.getLines() : data.getPolys()).setData(cellArray(piece));
    if (values) data.getPointData().setScalars(vtkDataArray.newInstance({ name: 'values', values }));
    this.mapper.setInputData(data);
    this.data?.delete();
    this.data = data;
  }

  setColourMap(name: ColourMapName): void {
    const colours = createColourFunction(name);
    this.mapper.setLookupTable(colours);
    this.colours?.delete();
    this.colours = colours;
    this.scene.redraw();
  }

  setStyle({ colour = [1, 1, 1], lineWidth = 1, lit = false, level = 0 }: LayerStyle): void {
    const property = this.actor.getProperty();
    property.setColor(...colour);
    property.setLineWidth(lineWidth * devicePixelRatio);
    property.setAmbient(lit ? 0.45 : 1);
    property.setDiffuse(lit ? 0.6 : 0);
    property.setSpecular(lit ? 0.15 : 0);
    property.setSpecularColor(1, 1, 1);
    property.setSpecularPower(6);
    this.actor.setPosition(0, 0, level / 100);
    this.scene.redraw();
  }

  delete(): void {
    this.scene.renderer.removeActor(this.actor);
    for (const object of [this.actor, this.mapper, this.data, this.colours]) object?.delete();
    this.scene.redraw();
  }
}
