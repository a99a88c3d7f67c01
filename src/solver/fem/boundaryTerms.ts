import type { Evaluator } from '../../model/formula/evaluator.ts';
import type { BoundaryRule, Field, Form } from '../../model/problem.ts';
import { ShapeFunctions } from '../element/shapeFunctions.ts';
import { boundaryBatches, facetBatches, type PointBatch } from '../geometry/pointBatch.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { boundaryFormulas, type BoundaryPart, NORMAL_INPUTS } from './boundaryFormulas.ts';
import type { Calculus } from './calculus.ts';
import type { FieldSystem, StepSetting } from './stepSystem.ts';

/** Times order^2 * diffusivity / h. */
const NITSCHE_WEIGHT = 20;

/** The integrals over the moving boundary and the walls: fluxes, Robin rules, and Dirichlet rules after Nitsche. */
export class BoundaryTerms {
  private readonly form: Form;
  private readonly nitscheWeight: number;
  private readonly shapes: ShapeFunctions;
  /** Absent where the form's natural condition leaves nothing to integrate. */
  private readonly moving?: Evaluator;
  private readonly walls: Evaluator;
  private readonly alignedWalls: Evaluator;

  constructor(calculus: Calculus, mesh: Mesh, field: Field, form: Form) {
    const { order, nitscheFactor } = calculus.problem.method;
    const evaluator = (rules: BoundaryRule[], part: BoundaryPart): Evaluator =>
      calculus.evaluator(
        boundaryFormulas(calculus, field, rules, part, form),
        NORMAL_INPUTS.slice(0, mesh.dimension),
      );
    this.form = form;
    this.nitscheWeight = NITSCHE_WEIGHT * nitscheFactor * order ** 2;
    this.shapes = new ShapeFunctions(mesh, order);
    if (field.boundary.length > 0 || form === 'skew') this.moving = evaluator(field.boundary, 'moving');
    this.walls = evaluator(field.walls, 'wall');
    // Where the domain's own boundary lies in a wall, both kinds of rule have a claim.
    this.alignedWalls = field.walls.length > 0 ? this.walls : evaluator(field.boundary, 'wall');
  }

  addTo(system: FieldSystem, setting: StepSetting): void {
    const { domain } = setting;
    if (this.moving) this.integrate(system, setting, this.moving, boundaryBatches(domain));
    this.integrate(system, setting, this.walls, facetBatches(domain.cut, domain.wallFacets, false));
    this.integrate(
      system,
      setting,
      this.alignedWalls,
      facetBatches(domain.cut, domain.alignedWallFacets, true),
    );
  }

  private integrate(
    system: FieldSystem,
    { domain, space, sparsity }: StepSetting,
    evaluator: Evaluator,
    batches: Iterable<PointBatch>,
  ): void {
    const { shapes, form } = this;
    const { size, values } = shapes;
    const unknowns = new Int32Array(size);
    const block = new Float64Array(size * size);
    const slopes = new Float64Array(size);
    const losses = new Float64Array(size);
    for (const batch of batches) {
      const { normals: n, weights } = batch;
      const inputs = [...batch.coordinates, ...n];
      const [normalFlow, outflow, isDirichlet, diffusivity, ...ofRules] = evaluator.evaluate(
        domain.time,
        inputs,
        batch.count,
      );
      for (let c = 0; c < batch.cells.length; c++) {
        const cellSize = shapes.simplex.load(batch.cells.items[c]).size;
        space.loadUnknowns(batch.cells.items[c], unknowns);
        block.fill(0);
        for (let p = batch.start(c); p < batch.ends.items[c]; p++) {
          shapes.moveTo(batch.barycentric, p);
          shapes.slopesAlong(n[0][p], n[1][p], n.length === 3 ? n[2][p] : 0, slopes);
          let coefficient = 0;
          let datum = 0;
          for (let rule = 0; rule < ofRules.length; rule += 2) {
            coefficient += ofRules[rule][p];
            datum += ofRules[rule + 1][p];
          }

          // The inflow is `gain - losses . u`. With a prescribed value it is the diffusive flux, plus the penalty,
          // plus what the flow carries: the value on the way in, the solution on the way out.
          const alpha = diffusivity[p];
          let gain = datum;
          if (isDirichlet[p]) {
            const penalty = (this.nitscheWeight * alpha) / cellSize;
            coefficient = penalty + Math.max(outflow[p], 0);
            gain = (penalty + Math.max(-outflow[p], 0)) * datum;
          }
          for (let j = 0; j < size; j++) losses[j] = coefficient * values[j] - alpha * slopes[j];

          // The other forms differ from the conservative one by what integration by parts leaves on the boundary.
          const leftOver =
            form === 'conservative' ? 0 : (form === 'skew' ? normalFlow[p] / 2 : 0) - outflow[p];
          for (let i = 0; i < size; i++) {
            const test = weights[p] * values[i];
            const adjoint = weights[p] * alpha * slopes[i];
            const onValue = leftOver * test - adjoint;
            for (let j = 0; j < size; j++) block[i * size + j] += test * losses[j] + onValue * values[j];
            system.load[unknowns[i]] += test * gain - adjoint * datum;
            system.loss[unknowns[i]] += weights[p] * losses[i];
          }
          system.gain += weights[p] * gain;
        }
        sparsity.addBlock(system.matrix, unknowns, block);
      }
    }
  }
}
