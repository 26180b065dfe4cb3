package dev.brink.analysis.ground;

import dev.brink.ground.problem.Load;
import dev.brink.ground.problem.WaterTable;
import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rigid body with a shape, and so with a weight and with faces for water to press on. */
record Block(Site site, String name, List<Vec3> corners, double unitWeight) {
    String path() {
        return "bodies." + name;
    }

    Vec3 centroid() {
        Vec3 moment = Vec3.ZERO;
        for (int side = 1; side + 1 < corners.size(); side++) {
            moment = moment.plus(Vec3.mean(corner(0), corner(side), corner(side + 1))
                    .minus(corner(0))
                    .times(wedge(side)));
        }
        return corner(0).plus(moment.times(1 / signedArea()));
    }

    boolean touches(Group soil) {
        return Arrays.stream(site.part(path()).nodes()).anyMatch(node -> Arrays.binarySearch(soil.nodes(), node) >= 0);
    }

    /** Takes the force on a unit of weight. */
    Load weighed(Vec3 pull, boolean multiplied) {
        double volume = Math.abs(signedArea()) * site.idealisation().breadth(centroid());
        return new Load.OnBody(path(), pull.times(unitWeight * volume), centroid(), 0, multiplied);
    }

    /** The water's force on what touches no soil and is not one of the dry places. */
    Load pressedBy(WaterTable table, List<String> dry, boolean multiplied) {
        Vec3 centre = centroid();
        Vec3 force = Vec3.ZERO;
        double moment = 0;
        for (int side = 0; side < corners.size(); side++) {
            String edge = name + ".edge" + (side + 1);
            if (dry.contains(edge) || dry.contains(name) || dry.contains(name + ".boundary")) {
                continue;
            }
            for (List<Vec3> piece : exposed(corner(side), corner(side + 1), site.place(edge), table)) {
                Vec3 inwards = Vec3.Z.cross(piece.get(1).minus(piece.get(0))).times(Math.signum(signedArea()));
                // Two points of Gauss's rule, just outside a face that may lie on a step of the table.
                for (double share : new double[] {0.5 - Math.sqrt(1 / 12.0), 0.5 + Math.sqrt(1 / 12.0)}) {
                    Vec3 at = piece.get(0).towards(piece.get(1), share);
                    Vec3 push = inwards.times(table.pressure(at.minus(inwards.times(1e-8)))
                            * site.idealisation().breadth(at)
                            / 2);
                    force = force.plus(push);
                    moment += at.minus(centre).cross(push).z();
                }
            }
        }
        return new Load.OnBody(path(), force, centre, moment, multiplied);
    }

    /** The pieces of a side that are clear of its contact, each with a linear pressure. */
    private List<List<Vec3>> exposed(Vec3 from, Vec3 to, Group contact, WaterTable table) {
        Mesh mesh = site.mesh;
        List<Vec3> stops = Stream.concat(
                        table.stops(from, to).stream(),
                        Arrays.stream(contact.nodes()).mapToObj(mesh::node))
                .sorted(Comparator.comparingDouble(from::distanceTo))
                .toList();
        int[] ends = contact.edges();
        return IntStream.range(1, stops.size())
                .mapToObj(i -> stops.subList(i - 1, i + 1))
                .filter(piece -> {
                    double middle = from.distanceTo(Vec3.mean(piece.get(0), piece.get(1)));
                    return IntStream.range(0, ends.length / 2)
                            .noneMatch(e -> (from.distanceTo(mesh.node(ends[2 * e])) - middle)
                                            * (from.distanceTo(mesh.node(ends[2 * e + 1])) - middle)
                                    <= 0);
                })
                .toList();
    }

    private double signedArea() {
        return IntStream.range(1, corners.size() - 1).mapToDouble(this::wedge).sum();
    }

    /** The area between the first corner and a side. */
    private double wedge(int side) {
        return corner(side)
                        .minus(corner(0))
                        .cross(corner(side + 1).minus(corner(0)))
                        .z()
                / 2;
    }

    private Vec3 corner(int index) {
        return corners.get(index % corners.size());
    }
}
