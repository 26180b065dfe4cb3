package dev.brink.mesh.patch;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Fills tiles with cells, between the nodes that their sides already have. */
final class Paving {
    private final Division division;
    private final Cells cells;
    private final Cancellation cancellation;

    /** A node, and where it is in the plane in which a tile is being paved. */
    private record Spot(int node, Vec3 at) {}

    /** A plane, and the parameters (u, v, 0) of a block that its points stand for. */
    private record Plane(Block block, UnaryOperator<Vec3> parameters) {}

    Paving(Division division, Cells cells, Cancellation cancellation) {
        this.division = division;
        this.cells = cells;
        this.cancellation = cancellation;
    }

    void pave(Tile tile) {
        tile.pole().ifPresentOrElse(pole -> triangle(tile, pole), () -> quadrilateral(tile));
    }

    private void quadrilateral(Tile tile) {
        grid(
                new Plane(tile.block(), UnaryOperator.identity()),
                spots(tile, Border.V0),
                spots(tile, Border.U1),
                spots(tile, Border.V1),
                spots(tile, Border.U0));
    }

    /** A tile with a pole is laid out as a quarter of the unit disc: one grid at the centre and two along the rim. */
    private void triangle(Tile tile, Border pole) {
        List<Spot> outward = spots(tile, pole.turned(1));
        List<Spot> inward = spots(tile, pole.turned(3));
        Vec3 origin = outward.get(0).at();
        Vec3 radial = outward.get(outward.size() - 1).at().minus(origin);
        Vec3 around = inward.get(inward.size() - 1).at().minus(origin);
        Plane disc = new Plane(
                tile.block(),
                p -> origin.plus(radial.times(p.norm())).plus(around.times(Math.atan2(p.y(), p.x()) * 2 / Math.PI)));
        UnaryOperator<Spot> ontoDisc = spot -> {
            Vec3 offset = spot.at().minus(origin);
            double angle = offset.dot(around) / around.dot(around) * Math.PI / 2;
            double radius = offset.dot(radial) / radial.dot(radial);
            return new Spot(spot.node(), new Vec3(Math.cos(angle), Math.sin(angle), 0).times(radius));
        };
        sector(
                disc,
                outward.stream().map(ontoDisc).toList(),
                spots(tile, pole.turned(2)).stream().map(ontoDisc).toList(),
                inward.stream().map(ontoDisc).toList());
    }

    private void sector(Plane disc, List<Spot> outward, List<Spot> rim, List<Spot> inward) {
        int half = rim.size() / 2;
        int last = outward.size() - 1;
        Spot first = outward.get(half);
        Spot second = inward.get(last - half);
        double radius = (first.at().norm() + second.at().norm()) / 2;
        // Three cells meet at the hub. A fifth beyond the radius, it gives them about 120° each.
        double hubRadius = radius + Math.min(0.2 * radius, 0.3 * (1 - radius));
        Spot hub = spot(disc, rim.get(half).at().plus(new Vec3(1, 1, 0)).unit().times(hubRadius));
        List<Spot> toFirst = line(disc, hub, first, reversed(inward.subList(last - half, last + 1)), true);
        List<Spot> toSecond = line(disc, hub, second, outward.subList(0, half + 1), true);
        List<Spot> toRim = line(disc, hub, rim.get(half), outward.subList(half, last + 1), false);
        grid(disc, outward.subList(0, half + 1), reversed(toFirst), toSecond, inward.subList(last - half, last + 1));
        grid(disc, outward.subList(half, last + 1), rim.subList(0, half + 1), reversed(toRim), toFirst);
        grid(disc, toRim, rim.subList(half, rim.size()), inward.subList(0, last - half + 1), reversed(toSecond));
    }

    /** A straight row of new nodes with as many as a model row, spaced evenly or as the model is. */
    private List<Spot> line(Plane plane, Spot from, Spot to, List<Spot> model, boolean evenly) {
        double[] shares = shares(model);
        int last = shares.length - 1;
        List<Spot> line = new ArrayList<>(List.of(from));
        for (int k = 1; k < last; k++) {
            line.add(spot(plane, from.at().towards(to.at(), evenly ? (double) k / last : shares[k])));
        }
        line.add(to);
        return line;
    }

    /** Transfinite interpolation between four rows that run anticlockwise, blended by length so that grading carries. */
    private void grid(Plane plane, List<Spot> bottom, List<Spot> right, List<Spot> topBackwards, List<Spot> leftDown) {
        List<Spot> top = reversed(topBackwards);
        List<Spot> left = reversed(leftDown);
        int n = bottom.size() - 1;
        int m = right.size() - 1;
        double[] s0 = shares(bottom);
        double[] s1 = shares(top);
        double[] t0 = shares(left);
        double[] t1 = shares(right);
        Surface corners = Surface.bilinear(List.of(
                bottom.get(0).at(),
                bottom.get(n).at(),
                top.get(n).at(),
                top.get(0).at()));
        List<Spot> below = bottom;
        for (int j = 1; j <= m; j++) {
            List<Spot> row = j == m ? top : new ArrayList<>(List.of(left.get(j)));
            for (int i = 1; i <= n && j < m; i++) {
                cancellation.check();
                double s = (s0[i] + t0[j] * (s1[i] - s0[i])) / (1 - (s1[i] - s0[i]) * (t1[j] - t0[j]));
                double t = t0[j] + s * (t1[j] - t0[j]);
                Vec3 at = bottom.get(i)
                        .at()
                        .towards(top.get(i).at(), t)
                        .plus(left.get(j).at().towards(right.get(j).at(), s))
                        .minus(corners.at(s, t));
                row.add(i == n ? right.get(j) : spot(plane, at));
            }
            for (int i = 0; i < n; i++) {
                cancellation.check();
                cell(plane, below.get(i), below.get(i + 1), row.get(i + 1), row.get(i));
            }
            below = row;
        }
    }

    private void cell(Plane plane, Spot a, Spot b, Spot c, Spot d) {
        Vec3 middle = plane.parameters().apply(Vec3.mean(a.at(), b.at(), c.at(), d.at()));
        cells.add(
                plane.block(),
                new int[] {a.node(), b.node(), c.node(), d.node()},
                clamp(middle.x()),
                clamp(middle.y()));
    }

    private Spot spot(Plane plane, Vec3 at) {
        Vec3 parameters = plane.parameters().apply(at);
        cells.nodes.add(plane.block().surface.at(clamp(parameters.x()), clamp(parameters.y())));
        return new Spot(cells.nodes.size() - 1, at);
    }

    /** The nodes of a side, anticlockwise, at their parameters. */
    private List<Spot> spots(Tile tile, Border border) {
        Side side = tile.side(border);
        Division.Row row = division.row(side);
        List<Spot> spots = IntStream.range(0, row.nodes().length)
                .mapToObj(k -> new Spot(row.nodes()[k], side.parameters(row.fractions()[k])))
                .toList();
        return border.runsBackwards() ? reversed(spots) : spots;
    }

    /** The share of a row's length that lies before each node. */
    private static double[] shares(List<Spot> row) {
        double[] lengths = new double[row.size()];
        for (int k = 1; k < lengths.length; k++) {
            lengths[k] =
                    lengths[k - 1] + row.get(k).at().distanceTo(row.get(k - 1).at());
        }
        return Arrays.stream(lengths)
                .map(length -> length / lengths[lengths.length - 1])
                .toArray();
    }

    private static List<Spot> reversed(List<Spot> row) {
        List<Spot> copy = new ArrayList<>(row);
        Collections.reverse(copy);
        return copy;
    }

    private static double clamp(double parameter) {
        return Math.max(0, Math.min(1, parameter));
    }
}
