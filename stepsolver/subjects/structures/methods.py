"""The methods for structures, and the jobs that a method can do."""

from functools import partial

from stepsolver.declarations import Lazy, Method

# Each job, with the signature of the function that does it.
REACTIONS = "reactions"  # (rec, structure, redundants) -> (Skeleton, Decomposition or None)
INTERNAL_FORCES = "internal forces"  # (rec, skeleton, Cuts) -> Route
BAR_FORCES = "bar forces"  # (Equilibrium, the bars asked for)
REDUNDANTS = "redundants"  # (rec, Primary) -> the value of each redundant
END_MOMENTS = "end moments"  # the same, on a primary structure that is hinged at its joints
ELASTIC_LINE = "elastic line"  # (rec, Beam) -> ElasticLine; it finds any redundants on the way
DISPLACEMENTS = "displacements"  # (rec, State, redundants) -> a function of a `Case`, for one displacement
RIGID_BEAM = "rigid beam"  # (rec, RigidBeam, State); it takes the place of the general working on the page

_in = partial(Lazy, __package__)
_LEVEL_BEAM = _in("deflection.beam:level_beam_obstacle")

METHODS = (
    Method(
        "cuts",
        {INTERNAL_FORCES: _in("statics.cutting:ByCuts")},
        finds="N, Q, M",
        applies_to="Beams and frames; the usual one",
        obstacle=_in("statics.cutting:obstacle"),
        fallback=True,
    ),
    Method(
        "load-integration",
        {INTERNAL_FORCES: _in("statics.load_integration:LoadIntegration")},
        finds="Q, M",
        applies_to="Level beams: q is integrated, and each constant fixed by a condition",
        obstacle=_in("statics.load_integration:obstacle"),
    ),
    Method(
        "gerber",
        {REACTIONS: _in("statics.hinges:by_storeys")},
        finds="Reactions",
        applies_to="Level beams with hinges, storey by storey",
        obstacle=_in("statics.hinges:obstacle_to_storeys"),
    ),
    Method(
        "hinge-equations",
        {REACTIONS: _in("statics.hinges:by_hinge_equations")},
        finds="Reactions",
        applies_to="Any structure with hinges",
        obstacle=_in("statics.hinges:obstacle_to_hinge_equations"),
    ),
    Method(
        "joints",
        {BAR_FORCES: _in("statics.trusses:by_joints")},
        finds="Bar forces",
        applies_to="Trusses; the usual one",
        obstacle=_in("statics.trusses:obstacle"),
        fallback=True,
    ),
    Method(
        "sections",
        {BAR_FORCES: _in("statics.trusses:by_sections")},
        finds="Bar forces",
        applies_to="Trusses",
        synonyms=("ritter",),
        obstacle=_in("statics.trusses:obstacle"),
    ),
    Method(
        "integration",
        {ELASTIC_LINE: _in("deflection.integration:elastic_line")},
        finds="Displacements, redundants",
        applies_to="Level beams without `GA`; EI may step or vary",
        synonyms=("double-integration", "direct-integration"),
        obstacle=_LEVEL_BEAM,
        usual=_in("deflection.integration:is_usual"),
    ),
    Method(
        "macaulay",
        {ELASTIC_LINE: _in("deflection.macaulay:elastic_line")},
        finds="Displacements, redundants",
        applies_to="Level beams without `GA`, with polynomial loads; EI may step, but not vary",
        synonyms=("clebsch", "singularity"),
        obstacle=_in("deflection.macaulay:obstacle"),
        usual=_in("deflection.macaulay:is_usual"),
    ),
    Method(
        "moment-area",
        {ELASTIC_LINE: _in("deflection.moment_area:elastic_line")},
        finds="Displacements, redundants",
        applies_to="As `integration`",
        synonyms=("area-moment",),
        obstacle=_LEVEL_BEAM,
    ),
    Method(
        "conjugate-beam",
        {ELASTIC_LINE: _in("deflection.conjugate_beam:elastic_line")},
        finds="Displacements, redundants",
        applies_to="As `integration`",
        synonyms=("mohr",),
        obstacle=_LEVEL_BEAM,
    ),
    Method(
        "superposition",
        {
            REDUNDANTS: _in("superposition.redundants:find_redundants"),
            DISPLACEMENTS: _in("superposition.displacements:introduce"),
        },
        finds="Displacements, redundants",
        applies_to="Level beams of one EI without hinges, with up to two redundants and loads that are at most linear",
        synonyms=("tables", "standard-cases"),
        obstacle=_in("superposition.pieces:obstacle"),
        from_the_loads=True,
    ),
    Method(
        "stiffness-coefficients",
        {DISPLACEMENTS: _in("deflection.stiffness_coefficients:introduce")},
        finds="Displacements",
        applies_to="Level beams without hinges on rigid supports, with up to four free displacements: k = ∫M·M/EI",
        synonyms=("virtual-displacement",),
        obstacle=_in("deflection.stiffness_coefficients:obstacle"),
        from_the_loads=True,
    ),
    Method(
        "work-energy",
        {DISPLACEMENTS: _in("deflection.strain_energy:introduce")},
        finds="The displacement under the load",
        applies_to="One force or couple alone; the usual one where `U` is asked too",
        synonyms=("energy", "real-work"),
        obstacle=_in("deflection.strain_energy:obstacle"),
    ),
    Method(
        "unit-load",
        {DISPLACEMENTS: _in("deflection.unit_load:introduce")},
        finds="Displacements",
        applies_to="Everything",
        synonyms=("virtual-work",),
        fallback=True,
    ),
    Method(
        "castigliano",
        {
            REDUNDANTS: _in("indeterminate.least_work:find_redundants"),
            DISPLACEMENTS: _in("deflection.castigliano:introduce"),
        },
        finds="Displacements, redundants",
        applies_to="Everything",
        synonyms=("least-work",),
    ),
    Method(
        "force",
        {REDUNDANTS: _in("indeterminate.force:find_redundants")},
        finds="Redundants",
        applies_to="Everything",
        synonyms=("flexibility",),
        fallback=True,
    ),
    Method(
        "three-moment",
        {END_MOMENTS: _in("indeterminate.three_moment:find_redundants")},
        finds="Redundants",
        applies_to="Level beams without hinges, springs, guided ends or `GA`; one EI in each span",
        synonyms=("clapeyron",),
        obstacle=_in("indeterminate.three_moment:obstacle"),
        usual=_in("indeterminate.three_moment:is_usual"),
    ),
    Method(
        "unit-displacement",
        {END_MOMENTS: _in("indeterminate.unit_displacement:find_redundants")},
        finds="Redundants",
        applies_to="Members of constant stiffness, without `GA`; a determinate beam goes by `stiffness-coefficients`",
        synonyms=("displacement", "stiffness", "slope-deflection"),
        obstacle=_in("indeterminate.unit_displacement:obstacle"),
        if_determinate="stiffness-coefficients",
    ),
    Method(
        "rigid-beam",
        {RIGID_BEAM: _in("rigid_beam.forces:record_forces")},
        finds="Bar forces, displacements",
        applies_to="A level, rigid beam on bars or springs, by similar triangles; the usual one there",
        synonyms=("rigid-bar", "compatibility"),
        obstacle=_in("rigid_beam.model:obstacle"),
        fallback=True,
    ),
)


def fallback(job: str) -> Method:
    """The method that does a job when no other is named or usual."""
    return next(method for method in METHODS if job in method.jobs and method.fallback)
