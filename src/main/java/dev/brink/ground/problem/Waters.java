package dev.brink.ground.problem;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * The pressure of water on one mesh: in the pores of each cell, and of ponds on the outline. It is linear in a cell
 * and may jump between cells.
 */
public final class Waters {
    /** The mesher may move a point by a millionth of the extent, so heads closer than a few of those are one. */
    private static final double WELD = 4e-6;

    private final Mesh mesh;
    private final BitSet saturated = new BitSet();

    /** At each corner of each cell in turn. */
    private final Split<double[]> pores;

    /** At both ends of each side of each cell in turn. */
    private final Split<double[]> ponds;

    Waters(GroundProblem problem, Soil[] soils, List<Edge> edges) {
        mesh = problem.mesh();
        pores = new Split<>(new double[3 * soils.length], new double[3 * soils.length]);
        ponds = new Split<>(new double[6 * soils.length], new double[6 * soils.length]);
        for (Load.Water water : problem.loads(Load.Water.class)) {
            Welds welds = new Welds(water.table().unitWeight());
            BitSet cells = cellsOf(water.regions());
            cells.stream()
                    .filter(cell -> water.table().covers(Vec3.mean(mesh.cornerPoints(cell))))
                    .forEach(saturated::set);
            addPores(water, water.table()::pressure, cells, soils, welds);
            addPonds(water, cells, edges, welds);
        }
        problem.loads(Load.Sampled.class).forEach(this::addSamples);
        for (Load.Pore pore : problem.loads(Load.Pore.class)) {
            double heaviest = Arrays.stream(soils).mapToDouble(Soil::unitWeight).reduce(0, Math::max);
            addPores(pore, pore.pressure(), cellsOf(pore.regions()), soils, new Welds(heaviest));
        }
    }

    public boolean isSaturated(int cell) {
        return saturated.get(cell);
    }

    public Split<Double> atCorner(int cell, int corner) {
        return pores.map(values -> values[3 * cell + corner]);
    }

    /** The pore pressure at a point of an edge, in the edge's own cell. */
    public Split<Double> pore(Edge edge, Vec3 at) {
        int first = 3 * edge.cell();
        return pores.map(values -> along(edge, at, values[first + edge.side()], values[first + (edge.side() + 1) % 3]));
    }

    /** The pressure of the water that stands against an edge of the outline. */
    public Split<Double> pond(Edge edge, Vec3 at) {
        int first = 2 * (3 * edge.cell() + edge.side());
        return ponds.map(values -> along(edge, at, values[first], values[first + 1]));
    }

    /** By how much the pressure falls across an edge, to the next cell or to the pond. It pushes the edge outwards. */
    public Split<Double> drop(Edge edge, Vec3 at) {
        if (!(edge.beyond() instanceof Edge.Neighbour)) {
            return pore(edge, at).with(pond(edge, at), (a, b) -> a - b);
        }
        return isContinuous(edge)
                ? new Split<>(0.0, 0.0)
                : pore(edge, at).with(pore(edge.reversed(), at), (a, b) -> a - b);
    }

    /** Whether the cells on both sides of an inner edge have the same pore pressure all along it. */
    public boolean isContinuous(Edge edge) {
        Edge.Neighbour other = (Edge.Neighbour) edge.beyond();
        return atCorner(edge.cell(), edge.side()).equals(atCorner(other.cell(), (other.side() + 1) % 3))
                && atCorner(edge.cell(), (edge.side() + 1) % 3).equals(atCorner(other.cell(), other.side()));
    }

    Split<Vec3> gradient(int cell) {
        Vec3[] p = mesh.cornerPoints(cell);
        double twiceArea = 2 * mesh.areaVector(cell).z();
        return pores.map(u -> p[1].minus(p[0])
                .times(u[3 * cell + 2] - u[3 * cell])
                .minus(p[2].minus(p[0]).times(u[3 * cell + 1] - u[3 * cell]))
                .cross(Vec3.Z)
                .times(-1 / twiceArea));
    }

    /** Each pressure is sampled well inside the cell, since it may jump at the cell's edges. */
    private void addPores(Load load, ToDoubleFunction<Vec3> pressure, BitSet cells, Soil[] soils, Welds welds) {
        cells.stream().filter(cell -> soils[cell].drained()).forEach(cell -> {
            Vec3[] corners = mesh.cornerPoints(cell);
            requireLinear(pressure, corners, welds.tolerance);
            for (int corner = 0; corner < 3; corner++) {
                double value = extrapolated(pressure, Vec3.mean(corners), corners[corner]);
                pores.of(load)[3 * cell + corner] += welds.at(mesh.corner(cell, corner), value);
            }
        });
    }

    private void addSamples(Load.Sampled load) {
        Group part = mesh.union(load.regions());
        double[] values = new double[mesh.nodeCount()];
        Arrays.stream(part.nodes())
                .forEach(node -> values[node] = load.pressure().applyAsDouble(mesh.node(node)));
        double noise = 1e-9 * Arrays.stream(values).map(Math::abs).reduce(0, Math::max);
        for (int cell : part.cells()) {
            for (int corner = 0; corner < 3; corner++) {
                double value = values[mesh.corner(cell, corner)];
                pores.of(load)[3 * cell + corner] += Math.abs(value) > noise ? value : 0;
            }
        }
    }

    private void addPonds(Load.Water water, BitSet cells, List<Edge> edges, Welds welds) {
        Set<Long> dry = Edges.keys(mesh.union(water.dry()));
        // A wall inside the ground has its edges twice, and no room for a pond.
        Set<Long> seen = new HashSet<>();
        edges.stream().map(edge -> edge.key(mesh)).filter(key -> !seen.add(key)).forEach(dry::add);
        for (Edge edge : edges) {
            if (edge.beyond() instanceof Edge.Neighbour || !cells.get(edge.cell()) || dry.contains(edge.key(mesh))) {
                continue;
            }
            // A vertical face may lie on a step of the water table, and the pond is that outside it.
            double near = WELD / 2 * mesh.bounds().diagonal();
            Vec3 outside = Math.abs(edge.to().x() - edge.from().x()) < near
                            && Math.abs(edge.normal().x()) > 0.99
                    ? edge.normal().times(near)
                    : Vec3.ZERO;
            ToDoubleFunction<Vec3> pressure = at -> water.table().pressure(at.plus(outside));
            for (int end = 0; end < 2; end++) {
                int node = mesh.corner(edge.cell(), (edge.side() + end) % 3);
                double value = extrapolated(pressure, Vec3.mean(edge.from(), edge.to()), mesh.node(node));
                ponds.of(water)[2 * (3 * edge.cell() + edge.side()) + end] += welds.at(node, value);
            }
        }
    }

    /** Very small cells are passed over, since the mesher's snapping can take a jump in pressure into them. */
    private void requireLinear(ToDoubleFunction<Vec3> pressure, Vec3[] corners, double tolerance) {
        Vec3 centre = Vec3.mean(corners);
        for (Vec3 corner : corners) {
            Vec3 near = centre.towards(corner, 0.95);
            boolean large =
                    Math.abs(near.x() - corner.x()) > 10 * WELD * mesh.bounds().diagonal() || near.x() == corner.x();
            if (large && Math.abs(extrapolated(pressure, centre, near) - pressure.applyAsDouble(near)) > tolerance) {
                throw new IllPosedException("the mesh does not follow the water at " + Numbers.format(centre)
                        + "; its edges must run along the water table and down from each bend");
            }
        }
    }

    private BitSet cellsOf(List<String> regions) {
        BitSet cells = new BitSet();
        Arrays.stream(mesh.union(regions).cells()).forEach(cells::set);
        return cells;
    }

    private static double extrapolated(ToDoubleFunction<Vec3> linear, Vec3 centre, Vec3 end) {
        return 2 * linear.applyAsDouble(centre.towards(end, 0.5)) - linear.applyAsDouble(centre);
    }

    /** Exact at the ends, where a pressure of zero lets the stress be left out. */
    private static double along(Edge edge, Vec3 at, double first, double last) {
        if (first == last) {
            return first;
        }
        double share = at.distanceTo(edge.from()) / edge.length();
        return share > 1 - 1e-6 ? last : share < 1e-6 ? first : first + share * (last - first);
    }

    /** Makes pressures at a node equal that differ only by rounding, or from zero. */
    private final class Welds {
        private final Map<Integer, List<Double>> seen = new HashMap<>();
        private final double tolerance;

        Welds(double unitWeight) {
            tolerance = WELD * unitWeight * mesh.bounds().diagonal();
        }

        double at(int node, double pressure) {
            List<Double> known = seen.computeIfAbsent(node, key -> new ArrayList<>(List.of(0.0)));
            for (double other : known) {
                if (Math.abs(other - pressure) <= tolerance) {
                    return other;
                }
            }
            known.add(pressure);
            return pressure;
        }
    }
}
