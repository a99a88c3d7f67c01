"""The moving ball: its cells, its band and, at order 2, the isoparametric deformation."""

import numpy as np
from ngsolve import CF, H1, L2, BitArray, GridFunction, Projector, grad
from xfem import (
    GetDofsOfElements,
    GetElementsWithNeighborFacets,
    GetFacetsWithNeighborTypes,
    ProjectShift,
    shifted_eval,
)

from solvers import bits

RADIUS = 0.5


def centre(time):
    return np.sin(2 * np.pi * time) / np.pi


def assign(target, source):
    """Forms keep the BitArrays that they were given, so these change in place."""
    target.Clear()
    target |= source


class Geometry:
    """NumPy marks the cells, ten times faster than CutInfo, which also measures every cell's cut."""

    def __init__(self, box, band_width):
        self.box = box
        self.band_width = band_width
        self.level_set = GridFunction(H1(box.mesh))
        self.off_axis = (box.coordinates[1:] ** 2).sum(axis=0)
        self.active, self.strip, self.cut, self.whole = (BitArray(box.mesh.ne) for _ in range(4))
        self.facets = BitArray(box.mesh.nfacet)
        self.deformation = None

    def distances(self, time):
        return np.sqrt((self.box.coordinates[0] - centre(time)) ** 2 + self.off_axis) - RADIUS

    def swept_cells(self, times):
        """The cells that are active at some time."""
        near = np.zeros(len(self.off_axis), dtype=bool)
        for time in times:
            near |= self.distances(time) < self.band_width
        return bits(self.box.cells_touching(near))

    def place(self, time):
        values = self.distances(time)
        # As InterpolateToP1 does, since the cut rules want no zero at a vertex.
        values[np.abs(values) < 1e-14] = 1e-14
        self.level_set.vec.FV().NumPy()[:] = values
        touching = self.box.cells_touching
        inside, outside = touching(values < 0), touching(values > 0)
        active = touching(values < self.band_width)
        assign(self.active, bits(active))
        assign(self.strip, bits(active & touching(values > -self.band_width)))
        assign(self.cut, bits(inside & outside))
        assign(self.whole, bits(~outside))
        facets = GetFacetsWithNeighborTypes(
            self.box.mesh, a=self.active, b=self.strip, bnd_val_a=False, bnd_val_b=False
        )
        assign(self.facets, facets)


class CurvedGeometry(Geometry):
    """The steps of xfem's LevelSetMeshAdaptation, taken on the cut cells instead of the whole mesh."""

    def __init__(self, box, band_width, order, formula):
        super().__init__(box, band_width)
        mesh = box.mesh
        self.formula = formula
        self.fine_level_set = GridFunction(H1(mesh, order=order))
        self.direction = GridFunction(L2(mesh, order=order, dim=mesh.dim))
        self.deformation = GridFunction(H1(mesh, order=order, dim=mesh.dim))
        self.last_deformation = GridFunction(self.deformation.space)
        self.bent, self.whole_bent, self.moved = (BitArray(mesh.ne) for _ in range(3))
        self.bent.Clear()

    def place(self, time):
        super().place(time)
        mesh = self.box.mesh
        self.fine_level_set.Set(self.formula, dual=True, definedonelements=self.cut)
        self.direction.Set(grad(self.fine_level_set), definedonelements=self.cut)
        self.last_deformation.vec.data = self.deformation.vec
        ProjectShift(
            self.fine_level_set, self.level_set, self.deformation, self.direction, self.cut, CF(0),
            lower=0, upper=0, threshold=-1, heapsize=1000000,
        )
        # In 2D the deformation lives on the cut cells' edges.
        edges = GetFacetsWithNeighborTypes(mesh, a=self.cut, bnd_val_a=False, bnd_val_b=False, use_and=False)
        bent = GetElementsWithNeighborFacets(mesh, edges)
        self.moved = self.bent | bent
        self.bent = bent
        assign(self.whole_bent, self.whole & bent)
        self.whole &= ~bent

    def transfer(self, function, known, scratch):
        """Carries a function that is known on these cells from the last step's mesh onto this one."""
        cells = self.moved & known
        shifted = shifted_eval(function, back=self.last_deformation, forth=self.deformation)
        scratch.Set(shifted, definedonelements=cells)
        Projector(GetDofsOfElements(function.space, cells), False).Project(function.vec)
        function.vec.data += scratch.vec
