package dev.brink.mesh.plane;

import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A network with a wheel of spokes and rim around some of its nodes. What falls outside the regions goes later. */
final class FanLayout {
    private static final double WIDEST_ANGLE = Math.toRadians(30);

    /** The share of the room about a centre that its fan takes, or half the way to another centre. */
    private static final double REACH = 0.7;

    private final List<Vec3> nodes;
    private final Map<Long, Segment> segments = new LinkedHashMap<>();
    private final Map<Segment, Integer> cuts = new LinkedHashMap<>();
    private final Set<Long> wheels = new HashSet<>();

    /** Takes the centres, each with the longest edge that is wanted there. */
    FanLayout(Network network, Map<Integer, Double> centres) {
        nodes = new ArrayList<>(network.nodes());
        network.segments().forEach(segment -> segments.put(segment.key(), segment));
        centres.forEach((centre, size) -> {
            double room = network.clearance(centre);
            for (int other : centres.keySet()) {
                if (other != centre) {
                    room = Math.min(room, nodes.get(other).distanceTo(nodes.get(centre)) / 2);
                }
            }
            addFan(centre, Math.min(REACH * room, size));
        });
    }

    List<Vec3> nodes() {
        return nodes;
    }

    Collection<Segment> segments() {
        return segments.values();
    }

    /** The segments that a rim has cut, each with the node where it did. */
    Map<Segment, Integer> cuts() {
        return cuts;
    }

    boolean isSpokeOrRim(Segment edge) {
        return wheels.contains(edge.key());
    }

    private void addFan(int centre, double radius) {
        List<Integer> given = new ArrayList<>();
        for (Segment segment : List.copyOf(segments.values())) {
            if (segment.endsAt(centre)) {
                given.add(cut(segment, centre, radius));
            }
        }
        if (given.isEmpty()) {
            given.add(rimNode(centre, radius, 0));
        }
        given.sort(Comparator.comparingDouble(node -> bearing(centre, node)));
        List<Integer> rim = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            double from = bearing(centre, given.get(i));
            double to = i + 1 < given.size()
                    ? bearing(centre, given.get(i + 1))
                    : bearing(centre, given.get(0)) + 2 * Math.PI;
            int wedges = (int) Math.ceil((to - from) / WIDEST_ANGLE - 1e-6);
            rim.add(given.get(i));
            for (int ray = 1; ray < wedges; ray++) {
                rim.add(rimNode(centre, radius, from + (to - from) * ray / wedges));
            }
        }
        for (int i = 0; i < rim.size(); i++) {
            addToWheel(new Segment(centre, rim.get(i)));
            addToWheel(new Segment(rim.get(i), rim.get((i + 1) % rim.size())));
        }
    }

    private int cut(Segment segment, int centre, double radius) {
        int far = segment.otherEnd(centre);
        nodes.add(nodes.get(centre)
                .towards(nodes.get(far), radius / nodes.get(centre).distanceTo(nodes.get(far))));
        Segment rest = new Segment(nodes.size() - 1, far);
        segments.remove(segment.key());
        segments.put(rest.key(), rest);
        cuts.put(segment, rest.from());
        return rest.from();
    }

    private int rimNode(int centre, double radius, double bearing) {
        nodes.add(nodes.get(centre).plus(new Vec3(Math.cos(bearing), Math.sin(bearing), 0).times(radius)));
        return nodes.size() - 1;
    }

    private double bearing(int centre, int node) {
        Vec3 direction = nodes.get(node).minus(nodes.get(centre));
        return Math.atan2(direction.y(), direction.x());
    }

    private void addToWheel(Segment segment) {
        segments.put(segment.key(), segment);
        wheels.add(segment.key());
    }
}
