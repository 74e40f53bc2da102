"""Solve ∇·(k∇u) = −source, and estimate the error of each triangle."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.linalg.lapack import dppsv
from scipy.sparse import csc_array
from scipy.sparse.linalg import splu

from torsion_core.fem.arrays import Complexes, Floats, Indices, times, totals
from torsion_core.fem.mesh import MeshError
from torsion_core.fem.space import Space

_DENSE_IS_QUICKER = 200


class Tie(NamedTuple):
    """Nodes that share one unknown value, and the load on them together."""

    nodes: Indices
    load: float


@dataclass(frozen=True)
class Solution:
    values: Floats
    """At each node of each triangle."""
    reactions: Floats
    """By node number: the outward flux that a held or tied node takes."""
    energy: float
    """∫ k·|∇u|² dA."""
    energy_errors: Floats
    """Each triangle's energy in its highest order, over the whole: the error of one order less."""


def solve_laplace(
    space: Space,
    held: Indices,
    ties: Sequence[Tie],
    source: float = 0.0,
    coefficient: Callable[[Complexes], Floats] | None = None,
) -> Solution:
    """u is zero at the `held` nodes. No flux crosses boundary that is neither held nor tied."""
    stiffness, areas = _triangle_matrices(space, coefficient)
    loads = source * areas

    # A triangle's inner nodes concern no other, so they are eliminated before assembly.
    shared = 3 * space.reference.order
    coupling = stiffness[:, :shared, shared:]
    inverse = np.linalg.inv(stiffness[:, shared:, shared:])
    inner_per_shared, inner_alone = inverse @ coupling.mT, inverse @ loads[:, shared:, None]
    condensed = stiffness[:, :shared, :shared] - coupling @ inner_per_shared
    condensed_loads = loads[:, :shared] - (coupling @ inner_alone)[:, :, 0]

    numbers, count = _number_unknowns(space.shared_count, held, ties)
    unknowns = numbers[space.nodes[:, :shared]]
    right_side = totals(unknowns, condensed_loads, count + 1)[:count]
    right_side[count - len(ties) :] += [tie.load for tie in ties]
    try:
        solved = _solve_assembled(condensed, unknowns, right_side)
    except RuntimeError:  # singular
        raise _too_slender(space, areas.sum(axis=1)) from None
    on_shared = np.append(solved, 0.0)[unknowns][:, :, None]
    values = np.concatenate([on_shared, inner_alone - inner_per_shared @ on_shared], axis=1)

    forces = (stiffness @ values)[:, :, 0]
    energy = float((forces * values[:, :, 0]).sum())
    highest = times(values[:, :, 0], space.reference.to_highest_order)
    errors = ((stiffness @ highest[:, :, None])[:, :, 0] * highest).sum(axis=1)
    reactions = totals(space.nodes, forces - loads)
    return Solution(values[:, :, 0], reactions, energy, errors / energy)


def _too_slender(space: Space, areas: Floats) -> MeshError:
    return MeshError("it is too slender to mesh", space.positions[areas.argmin(), -1])


def _triangle_matrices(
    space: Space, coefficient: Callable[[Complexes], Floats] | None
) -> tuple[Floats, Floats]:
    """Each triangle's stiffness matrix, and the area that each of its nodes stands for."""
    reference, (triangles, nodes) = space.reference, space.positions.shape
    tangents = times(space.positions - space.positions[:, :1], reference.slopes)
    along, up = tangents[:, : len(reference.weights)], tangents[:, len(reference.weights) :]
    product = along.conj() * up
    jacobian = product.imag
    if not jacobian.min() > 0:
        raise _too_slender(space, jacobian.min(axis=1))
    scale = reference.weights / jacobian
    if coefficient:
        scale *= coefficient(times(space.positions, reference.shapes.T))
    metric = [(up.conj() * up).real, -product.real, (along.conj() * along).real]
    stiffness = times(np.hstack([scale * term for term in metric]), reference.slope_products)
    areas = times(jacobian * reference.weights, reference.shapes)
    return stiffness.reshape(triangles, nodes, nodes), areas


def _number_unknowns(nodes: int, held: Indices, ties: Sequence[Tie]) -> tuple[Indices, int]:
    """Free nodes first, then the ties. Held nodes take the number after the last unknown."""
    is_free = np.ones(nodes, dtype=bool)
    groups = [*(tie.nodes for tie in ties), held]
    for group in groups:
        is_free[group] = False
    numbers, free = is_free.cumsum() - 1, int(is_free.sum())
    for number, group in enumerate(groups, start=free):
        numbers[group] = number
    return numbers, free + len(ties)


def _solve_assembled(matrices: Floats, unknowns: Indices, right_side: Floats) -> Floats:
    count = len(right_side)
    rows, columns = np.broadcast_arrays(
        unknowns.astype(np.int32)[:, :, None], unknowns.astype(np.int32)[:, None]
    )
    if count <= _DENSE_IS_QUICKER:
        upper = rows <= columns
        packed = np.bincount((columns * (columns + 1) // 2 + rows)[upper], matrices[upper])
        solved, failure = dppsv(count, packed[: count * (count + 1) // 2], right_side[:, None])
        if failure:
            raise RuntimeError("singular")
        return np.asarray(solved[:, 0])
    kept = (rows < count) & (columns < count)
    matrix = csc_array((matrices[kept], (rows[kept], columns[kept])), shape=(count, count))
    factors = splu(
        matrix,
        permc_spec="MMD_AT_PLUS_A",
        diag_pivot_thresh=0,
        relax=1,
        panel_size=1,
        options={"SymmetricMode": True},
    )
    return np.asarray(factors.solve(right_side))
