package dev.brink.ground.problem;

import dev.brink.ground.strength.Criterion;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A problem with its names looked up: the soil of each cell, and what lies beyond each edge. */
public final class Section {
    private final GroundProblem problem;
    private final Soil[] soils;
    private final List<Edge> edges;
    private final Split<Vec3> gravity;
    private final Scales scales;

    /** @throws IllPosedException if the problem breaks a rule of {@link GroundProblem} */
    public Section(GroundProblem problem) {
        this.problem = problem;
        checkCells(problem.mesh());
        checkBodies(problem);
        soils = soilsOfCells(problem);
        edges = Edges.of(problem);
        gravity = Split.ofVectors(problem.loads(Load.Weight.class), Load.Weight::direction);
        scales = Scales.of(this);
    }

    public GroundProblem problem() {
        return problem;
    }

    public Mesh mesh() {
        return problem.mesh();
    }

    public int cellCount() {
        return soils.length;
    }

    public double area(int cell) {
        return mesh().areaVector(cell).z();
    }

    public Criterion strength(int cell) {
        return soils[cell].strength();
    }

    public List<Edge> edges() {
        return edges;
    }

    public Scales scales() {
        return scales;
    }

    /** The force on a unit of a cell's volume. */
    public Split<Vec3> bodyForce(int cell) {
        return gravity.map(direction -> direction.times(soils[cell].unitWeight()));
    }

    /** The force on a unit of an open edge's length. */
    public Split<Vec3> traction(Edge edge, Vec3 at) {
        return Split.ofVectors(((Edge.Open) edge.beyond()).loads(), load -> load.at(at, edge.normal()));
    }

    /** The power of the loads on a rigid body as it moves. */
    public Split<Double> power(RigidBody body, Motion motion) {
        List<Load.OnBody> loads = problem.loads(Load.OnBody.class).stream()
                .filter(load -> load.body().equals(body.name()))
                .toList();
        return Split.of(loads, load -> load.power(body, motion), 0.0, Double::sum);
    }

    private static void checkCells(Mesh mesh) {
        if (mesh.cellCount() == 0) {
            throw new IllPosedException("the mesh has no elements");
        }
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            boolean plane = Arrays.stream(mesh.cornerPoints(cell)).allMatch(corner -> corner.z() == 0);
            if (mesh.cornerCount(cell) != 3 || !plane || !(mesh.areaVector(cell).z() > 0)) {
                throw new IllPosedException(
                        "the element at " + place(mesh, cell) + " is not an anticlockwise triangle in the xy plane");
            }
        }
    }

    private static void checkBodies(GroundProblem problem) {
        Set<String> names = new HashSet<>();
        for (RigidBody body : problem.bodies()) {
            if (!names.add(body.name())) {
                throw new IllPosedException("two rigid bodies are named \"" + body.name() + "\"");
            }
            if (body.contacts().isEmpty()) {
                throw new IllPosedException("the rigid body \"" + body.name() + "\" does not touch the ground");
            }
        }
        for (Load.OnBody load : problem.loads(Load.OnBody.class)) {
            if (!names.contains(load.body())) {
                throw new IllPosedException("there is no rigid body named \"" + load.body() + "\" to load");
            }
        }
    }

    private static Soil[] soilsOfCells(GroundProblem problem) {
        Mesh mesh = problem.mesh();
        Soil[] soils = new Soil[mesh.cellCount()];
        for (Soil soil : problem.soils()) {
            Group region = mesh.groups().get(soil.region());
            if (region == null || region.cells().length == 0) {
                throw new IllPosedException("the mesh has no region named \"" + soil.region() + "\"");
            }
            for (int cell : region.cells()) {
                if (soils[cell] != null) {
                    throw new IllPosedException("the regions \"" + soils[cell].region() + "\" and \"" + soil.region()
                            + "\" overlap at " + place(mesh, cell));
                }
                checkCohesion(soil, mesh.cornerPoints(cell));
                soils[cell] = soil;
            }
        }
        int bare = Arrays.asList(soils).indexOf(null);
        if (bare >= 0) {
            throw new IllPosedException("the ground at " + place(mesh, bare) + " has no soil");
        }
        return soils;
    }

    private static void checkCohesion(Soil soil, Vec3[] corners) {
        for (Vec3 corner : corners) {
            if (soil.strength().cohesion(corner) < 0) {
                throw new IllPosedException(
                        "the cohesion of \"" + soil.region() + "\" is negative at " + Numbers.format(corner));
            }
        }
    }

    private static String place(Mesh mesh, int cell) {
        return Numbers.format(Vec3.mean(mesh.cornerPoints(cell)));
    }
}
