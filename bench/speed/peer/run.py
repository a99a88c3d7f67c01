"""The travelling circle or sphere in ngsxfem. Takes its settings as JSON, and prints its results as JSON."""

import json
import resource
import sys
import time
from collections import defaultdict
from contextlib import contextmanager
from math import floor, pi

import ngsolve as ng
import numpy as np
import xfem
from ngsolve import CF, BitArray, GridFunction, Parameter, cos, grad, sin, sqrt

from box import Box
from geometry import RADIUS, CurvedGeometry, Geometry, centre
from solvers import LinearSolver

EULER = (1, -1, 0)
BDF2 = (1.5, -2, 0.5)


def compiled(function):
    return function.Compile(realcompile=True, maxderiv=0, wait=True)


class Simulation:
    def __init__(self, settings):
        self.settings = settings
        box = Box(settings["min"], settings["max"], settings["divisions"])
        self.mesh = box.mesh
        order, alpha, speed = settings["order"], settings["diffusivity"], settings["normalSpeed"]
        self.step_size = settings["end"] / settings["steps"]
        self.seconds = defaultdict(float)

        # What depends on time alone is computed once a step, not at every point.
        self.centre, self.velocity = Parameter(0), Parameter(0)
        self.leading_weight = Parameter(0)
        offset = CF((ng.x - self.centre, ng.y, ng.z)[: box.dimension])
        r = ng.Norm(offset)
        cosine, slope = cos(2 * pi * r), -pi * sin(2 * pi * r) / r
        self.exact = 0.5 + 0.5 * cosine
        source = alpha * (2 * pi**2 * cosine - (box.dimension - 1) * slope)

        band_width = 2 * speed * self.step_size
        if order == 1:
            self.geometry = Geometry(box, band_width)
        else:
            self.geometry = CurvedGeometry(box, band_width, order, r - RADIUS)
        geometry = self.geometry
        gamma = floor(band_width / settings["cellSize"] + 1e-9) + 1
        if settings["ghostScaling"] == "physical":
            gamma *= alpha + speed * settings["cellSize"]

        # Restricting the space once is faster than doing so in each step, and nothing has to be renumbered.
        swept = geometry.swept_cells(step * self.step_size for step in range(settings["steps"] + 1))
        self.space = xfem.Restrict(ng.H1(self.mesh, order=order, dgjumps=True), swept)
        self.vertices = np.flatnonzero(list(xfem.GetDofsOfElements(geometry.level_set.space, swept)))
        u, v = self.space.TnT()
        self.solution, self.old, self.older, self.scratch = (GridFunction(self.space) for _ in range(4))
        self.history = GridFunction(self.space)

        self.matrix = xfem.RestrictedBilinearForm(
            self.space, element_restriction=geometry.active, facet_restriction=geometry.facets, check_unused=False
        )
        transport = (self.leading_weight * u + self.velocity * grad(u)[0]) * v
        self.matrix += self.over_domain(compiled(transport + alpha * grad(u) * grad(v)), 2 * order)
        patches = xfem.dFacetPatch(definedonelements=geometry.facets, deformation=geometry.deformation)
        self.matrix += compiled(gamma / box.patch_size**2 * (u - u.Other()) * (v - v.Other())) * patches
        self.right = ng.LinearForm(self.space)
        self.right += self.over_domain(compiled((source - self.history) * v), settings["sourceDegree"])

        error, gradient_error = self.solution - self.exact, grad(self.solution) - slope * offset
        self.squared_errors = [
            self.over_domain(compiled(square), 2 * order + 2)
            for square in (error * error, ng.InnerProduct(gradient_error, gradient_error))
        ]
        self.solver = LinearSolver(settings["solver"], box, self.vertices, settings["tolerance"])

    def over_domain(self, integrand, degree):
        """Only the cut cells pay for cut rules, and only the bent ones for the deformation."""
        geometry = self.geometry
        shape = ng.TRIG if self.mesh.dim == 2 else ng.TET
        rules = {shape: ng.IntegrationRule(shape, degree)}
        bent = {"deformation": geometry.deformation}
        integral = integrand * ng.dx(definedonelements=geometry.whole, intrules=rules)
        integral += integrand * xfem.dCut(
            geometry.level_set, xfem.NEG, order=degree, definedonelements=geometry.cut, **bent
        )
        if geometry.deformation is not None:
            integral += integrand * ng.dx(definedonelements=geometry.whole_bent, intrules=rules, **bent)
        return integral

    @contextmanager
    def timing(self, phase):
        started = time.perf_counter()
        yield
        self.seconds[phase] += time.perf_counter() - started

    def place(self, now):
        self.centre.Set(centre(now))
        self.velocity.Set(2 * cos(2 * pi * now))
        self.geometry.place(now)

    def interpolate_initial_value(self):
        if self.geometry.deformation is None:
            distances = self.geometry.distances(0)[self.vertices]
            self.old.vec.FV().NumPy()[:] = np.cos(pi * (distances + RADIUS)) ** 2
            return
        self.mesh.SetDeformation(self.geometry.deformation)
        self.old.Set(self.exact, dual=True, definedonelements=self.geometry.active)
        self.mesh.UnsetDeformation()

    def run(self):
        geometry, space = self.geometry, self.space
        solution, old, older = self.solution.vec, self.old.vec, self.older.vec
        with self.timing("geometry"):
            self.place(0)
            self.interpolate_initial_value()
        known = [BitArray(geometry.active)]
        unknowns = xfem.GetDofsOfElements(space, geometry.active).NumSet()
        sums, largest, iterations = [0, 0], 0, 0
        for step in range(1, self.settings["steps"] + 1):
            with self.timing("geometry"):
                self.place(step * self.step_size)
                if geometry.deformation is not None:
                    for function, cells in zip((self.old, self.older), known):
                        geometry.transfer(function, cells, self.scratch)
                    known = [BitArray(geometry.active), known[0]]
                dofs = xfem.GetDofsOfElements(space, geometry.active)
            with self.timing("assembly"):
                weights = [weight / self.step_size for weight in (EULER if step == 1 else BDF2)]
                self.leading_weight.Set(weights[0])
                self.history.vec.data = weights[1] * old + weights[2] * older
                self.matrix.Assemble(reallocate=True)
                self.right.Assemble()
            with self.timing("solve"):
                solution.data = old if step == 1 else 2 * old - older
                strip_dofs = lambda: xfem.GetDofsOfElements(space, geometry.strip)
                iterations += self.solver.solve(self.matrix.mat, self.right.vec, solution, dofs, strip_dofs)
                older.data = old
                old.data = solution
            with self.timing("errors"):
                squares = [ng.Integrate(integral, self.mesh) for integral in self.squared_errors]
            sums = [total + self.step_size * square for total, square in zip(sums, squares)]
            largest = max(largest, squares[0])
            unknowns = max(unknowns, dofs.NumSet())
        errors = dict(zip(("l2l2", "l2h1", "linfl2", "finalL2"), map(sqrt, (*sums, largest, squares[0]))))
        return {"errors": errors, "unknowns": unknowns, "iterations": iterations, "phases": self.seconds}


def main():
    settings = json.loads(sys.argv[1])
    ng.ngsglobals.msg_level = 0
    ng.SetNumThreads(settings["threads"])
    with ng.TaskManager():
        simulation = Simulation(settings)
        started, cpu_started = time.time(), time.process_time()
        results = simulation.run()
        results.update(loopStart=started, loopSeconds=time.time() - started)
        results["loopCpuSeconds"] = time.process_time() - cpu_started
    # Of this process alone: the C++ compiler's memory does not count.
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    results["peakBytes"] = peak if sys.platform == "darwin" else 1024 * peak
    print(json.dumps(results))


if __name__ == "__main__":
    main()
