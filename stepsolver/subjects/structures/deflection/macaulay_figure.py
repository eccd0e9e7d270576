"""The one cut of Macaulay's method: in the last interval, with every load that ends carried on and cancelled."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from stepsolver.model.geometry import S, X
from stepsolver.steps.formula import offset
from stepsolver.steps.pictures import Figure
from stepsolver.subjects.structures.loads import LineLoad
from stepsolver.subjects.structures.model import Structure
from stepsolver.subjects.structures.pictures import Arrow, Sketch
from stepsolver.subjects.structures.statics.actions import Unknown
from stepsolver.subjects.structures.statics.free_bodies import arrows_of, loads_of
from stepsolver.subjects.structures.statics.skeleton import Skeleton
from stepsolver.working.labels import name_of, named


def _carried_on(load: LineLoad, structure: Structure) -> Iterator[LineLoad]:
    """A load that varies is drawn as it is, since carried on it may change its sign."""
    points, intervals = structure.points, tuple(structure.intervals)
    if load.end is points[-1] or S in load.intensity.symbols:
        yield load
        return
    for start, way in ((load.start, 1), (load.end, -1)):
        run, length = intervals[points.index(start) :], points[-1].at.x - start.at.x
        yield replace(
            load, start=start, end=points[-1], intervals=run, length=length, direction=load.direction.times(way)
        )


def last_cut(skeleton: Skeleton) -> Figure:
    structure = skeleton.structure
    *before, last = structure.intervals
    acting = (action for point in structure.points[:-1] for action in skeleton.applied_at(point))
    actions = [each for each in acting if not (isinstance(each.source, Unknown) and each.source.inner)]
    spread = (each for load in structure.loads if isinstance(load, LineLoad) for each in _carried_on(load, structure))
    origin, face = structure.points[0].at, last.start.at.plus(last.tangent.times(last.length * 5 / 6))
    moment = Arrow(face, None, named(name_of(skeleton.rec, "M")), face=last.tangent)
    shear = Arrow(face, last.tangent.left.times(-1), named(name_of(skeleton.rec, "Q")), face=last.tangent)
    sketch = Sketch(
        structure,
        [*loads_of(actions), *spread],
        [*arrows_of(skeleton, actions), moment, shear],
        supports=False,
        dimensions=bool(before),
        intervals=before,
        joints=[last.start],
        stubs=[(last.start, face)],
        cut=last,
        full_size=True,
        axis=(origin, face, offset(X, origin.x)),
    )
    return Figure([sketch])
