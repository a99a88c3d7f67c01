"""The mesh of src/solver/mesh/box.ts, vertex for vertex and cell for cell."""

from itertools import permutations

import netgen.meshing
import numpy as np
from ngsolve import Mesh, la


def lattice(divisions):
    """The vertices' integer coordinates, one row for each axis. The first axis runs fastest."""
    return np.indices([n + 1 for n in reversed(divisions)], dtype=np.int32).reshape(len(divisions), -1)[::-1]


def strides_of(divisions):
    return np.cumprod([1] + [n + 1 for n in divisions[:-1]])


class Box:
    def __init__(self, low, high, divisions):
        self.dimension = len(divisions)
        self.divisions = divisions
        edges = (np.array(high) - low) / divisions
        # All cells have one volume, so the h of every facet's patch is this.
        self.patch_size = float(np.prod(edges) ** (1 / self.dimension))
        indices = lattice(divisions)
        self.coordinates = np.array(low)[:, None] + edges[:, None] * indices

        origins = np.flatnonzero((indices < np.array(divisions)[:, None]).all(axis=0)).astype(np.int32)
        paths = [np.cumsum((0,) + order) for order in permutations(strides_of(divisions))]
        self.offsets = np.array(paths, dtype=np.int32)
        self.origins = origins

        built = netgen.meshing.Mesh(dim=self.dimension)
        built.AddPoints(np.ascontiguousarray(self.coordinates.T))
        cells = (origins[:, None, None] + self.offsets).reshape(-1, self.dimension + 1)
        built.AddElements(self.dimension, built.AddRegion("box", dim=self.dimension), cells, base=0)
        self.mesh = Mesh(built)

    def cells_touching(self, marked):
        """For each cell, whether one of its vertices is marked."""
        at = {offset: marked[offset:][self.origins] for offset in np.unique(self.offsets)}
        columns = [np.logical_or.reduce([at[offset] for offset in path]) for path in self.offsets]
        return np.stack(columns, axis=1).ravel()


def prolongation(divisions, kept=slice(None)):
    """Linear interpolation onto the kept vertices of this mesh from the mesh with half its divisions."""
    coarse = [n // 2 for n in divisions]
    indices = lattice(divisions)[:, kept]
    ends = [strides_of(coarse) @ ((indices + shift) // 2) for shift in (0, 1)]
    count = indices.shape[1]
    rows, columns = np.tile(np.arange(count), 2), np.concatenate(ends)
    width = int(np.prod([n + 1 for n in coarse]))
    return la.SparseMatrixd.CreateFromCOO(rows.tolist(), columns.tolist(), [0.5] * (2 * count), count, width)
