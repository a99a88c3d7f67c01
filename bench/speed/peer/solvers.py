"""The peer's linear solvers. Each overwrites a guess with the solution and returns its iterations."""

import numpy as np
from ngsolve import BaseMatrix, BitArray, IdentityMatrix, Norm, Projector
from ngsolve.krylovspace import GMRESSolver

from box import prolongation

MOST_ITERATIONS = 300
RESTART = 30
COARSEST_VERTICES = 4000
# The quickest of PARDISO's settings here: no matrix check, scaling, matching or refinement.
PARDISO = {"refinement": 0, "iparm10": 0, "iparm12": 0, "iparm26": 0}


def bits(mask):
    return BitArray(mask.tolist())


def factorise(matrix, dofs, name):
    if name.startswith("pardiso"):
        ordering = "metis" if name == "pardiso-metis" else "minimum_degree"
        return matrix.Inverse(dofs, inverse="pardiso", flags={**PARDISO, "ordering": ordering})
    return matrix.Inverse(dofs, inverse=name)


class VCycle(BaseMatrix):
    """Galerkin V(1,1) with Gauss-Seidel, from NGSolve's sparse products and smoothers.

    Sparse Cholesky reads one triangle of these unsymmetric matrices, which is enough in a preconditioner.
    """

    def __init__(self, matrix, dofs, transfers, strip=None):
        super().__init__()
        self.matrix = matrix
        self.smoother = matrix.CreateSmoother(dofs)
        self.strip = None if strip is None else factorise(matrix, strip, "sparsecholesky")
        self.up, self.down = transfers[0]
        coarse = self.down @ (matrix @ self.up)
        coarse_dofs = bits(np.diff(coarse.CSR()[2].NumPy()) > 0)
        if len(transfers) > 1:
            self.coarse = VCycle(coarse, coarse_dofs, transfers[1:])
        else:
            self.coarse = factorise(coarse, coarse_dofs, "sparsecholesky")
        self.residual = matrix.CreateColVector()
        self.coarse_residual, self.correction = coarse.CreateColVector(), coarse.CreateColVector()
        self.mask = Projector(dofs, True)

    def Shape(self):
        return self.matrix.shape

    def CreateColVector(self):
        return self.matrix.CreateColVector()

    CreateRowVector = CreateColVector

    def Mult(self, right, solution):
        solution[:] = 0
        self.smoother.Smooth(solution, right)
        self.residual.data = right - self.matrix * solution
        self.coarse_residual.data = self.down * self.residual
        self.coarse.Mult(self.coarse_residual, self.correction)
        solution.data += self.up * self.correction
        self.mask.Project(solution)
        self.smoother.SmoothBack(solution, right)
        if self.strip is not None:
            self.residual.data = right - self.matrix * solution
            solution.data += self.strip * self.residual


class LinearSolver:
    """`name` is a factorisation, or "gmres+" and a preconditioner. Multigrid is for order 1."""

    def __init__(self, name, box, vertices, tolerance):
        self.name = name
        self.tolerance = tolerance
        self.transfers = []
        divisions = box.divisions
        while "multigrid" in name and all(n % 2 == 0 for n in divisions):
            up = prolongation(divisions) if self.transfers else prolongation(divisions, vertices)
            self.transfers.append((up, up.CreateTranspose()))
            divisions = [n // 2 for n in divisions]
            if up.width <= COARSEST_VERTICES:
                break

    def preconditioner(self, matrix, dofs, strip_dofs):
        kind = self.name.removeprefix("gmres+")
        if kind == "jacobi":
            return matrix.CreateSmoother(dofs)
        if kind == "jacobi+strip":
            jacobi, strip = matrix.CreateSmoother(dofs), factorise(matrix, strip_dofs(), "pardiso")
            return jacobi + strip @ (IdentityMatrix(matrix.height) - matrix @ jacobi)
        if kind == "gauss-seidel":
            return matrix.CreateSmoother(dofs, GS=True)
        if kind == "multigrid":
            return VCycle(matrix, dofs, self.transfers)
        if kind == "multigrid+strip":
            return VCycle(matrix, dofs, self.transfers, strip_dofs())
        return factorise(matrix, dofs, kind)

    def solve(self, matrix, right, solution, dofs, strip_dofs):
        if not self.name.startswith("gmres+"):
            solution.data = factorise(matrix, dofs, self.name) * right
            return 1
        Projector(dofs, True).Project(solution)
        # The preconditioned residual has the solution's units.
        target = self.tolerance * Norm(solution)
        pre = self.preconditioner(matrix, dofs, strip_dofs)
        iterations = 0
        while iterations < MOST_ITERATIONS:
            gmres = GMRESSolver(matrix, pre=pre, tol=None, atol=target, maxiter=RESTART)
            gmres.Solve(right, solution, initialize=False)
            iterations += gmres.iterations - 1
            if gmres.residuals[-1] <= target:
                return iterations
        raise RuntimeError(f"{self.name} did not converge in {MOST_ITERATIONS} iterations.")
