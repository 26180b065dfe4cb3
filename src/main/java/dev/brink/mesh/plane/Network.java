package dev.brink.mesh.plane;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/** A domain's features as nodes and segments that meet only at their ends. */
final class Network {
    /** As a share of the domain's extent: points nearer than this to each other, or to a line, are one with it. */
    private static final double SNAP = 1e-6;

    /** Any nearer than this were meant to meet as well, but moving them so far is for their author to do. */
    private static final double SLIVER = 1e-5;

    private static final int MOST_POINTS = 10_000;

    private final Domain domain;
    private final double extent;
    private final List<Vec3> nodes = new ArrayList<>();
    private final List<Feature> nodeOwners = new ArrayList<>();
    private final Map<Long, Segment> segments = new LinkedHashMap<>();
    private final Map<Long, Feature> segmentOwners = new HashMap<>();
    private final Map<String, int[]> corners = new HashMap<>();
    private final Map<String, List<List<Segment>>> edges = new HashMap<>();

    private record Stroke(Feature owner, List<Segment> pieces) {}

    Network(Domain domain, Cancellation cancellation) {
        this.domain = domain;
        this.extent = domain.extent();
        requireMeasurable();
        List<SegmentString> strokes = new ArrayList<>();
        domain.polygons().forEach(polygon -> draw(polygon, polygon.points().size(), strokes));
        domain.lines().forEach(line -> draw(line, line.points().size() - 1, strokes));
        SnappingNoder noder = new SnappingNoder(SNAP * extent);
        noder.computeNodes(strokes);
        for (Object piece : noder.getNodedSubstrings()) {
            cancellation.check();
            addPiece((SegmentString) piece);
        }
        for (int node = 0; node < nodes.size(); node++) {
            cancellation.check();
            joinTo(node);
        }
        for (int node = 0; node < nodes.size(); node++) {
            cancellation.check();
            requireClearance(node);
        }
    }

    List<Vec3> nodes() {
        return nodes;
    }

    Collection<Segment> segments() {
        return segments.values();
    }

    Feature owner(Segment segment) {
        return segmentOwners.getOrDefault(segment.key(), domain.regions().get(0));
    }

    /** The node at each of a feature's points. */
    int[] corners(Feature feature) {
        return Objects.requireNonNull(corners.get(feature.name()));
    }

    /** The segments along each of a feature's edges. */
    List<List<Segment>> edges(Feature feature) {
        return Objects.requireNonNull(edges.get(feature.name()));
    }

    /** Whether every feature runs through the nodes of the same numbers, wherever those lie. */
    boolean isJoinedLike(Network other) {
        return nodes.size() == other.nodes.size()
                && edges.equals(other.edges)
                && domain.features().stream()
                        .allMatch(feature -> Arrays.equals(corners(feature), other.corners(feature)));
    }

    /** The distance from a node to the nearest node or segment that is not its own. */
    double clearance(int node) {
        return Math.min(
                nearestSegment(node).map(segment -> distance(node, segment)).orElse(extent),
                IntStream.range(0, nodes.size())
                        .filter(other -> other != node)
                        .mapToDouble(other -> nodes.get(other).distanceTo(nodes.get(node)))
                        .min()
                        .orElse(extent));
    }

    private void requireMeasurable() {
        if (!(extent > 1e-30 && extent < 1e30)) {
            throw new DomainException(domain.regions().get(0), extent < 1 ? "it has no area" : "it is too large");
        }
        int count = 0;
        for (Feature feature : domain.features()) {
            count += feature.points().size();
            if (count > MOST_POINTS) {
                throw new DomainException(feature, "the geometry is limited to " + MOST_POINTS + " points in all");
            }
            if (!feature.points().stream().allMatch(point -> point.norm() < 1e7 * extent)) {
                throw new DomainException(feature, "it lies too far from the origin for its size to be measured");
            }
        }
    }

    private void draw(Feature feature, int edgeCount, List<SegmentString> strokes) {
        int[] ends = feature.points().stream().mapToInt(p -> nodeAt(p, feature)).toArray();
        List<List<Segment>> drawn = new ArrayList<>();
        for (int edge = 0; edge < edgeCount; edge++) {
            Vec3 a = nodes.get(ends[edge]);
            Vec3 b = nodes.get(ends[(edge + 1) % ends.length]);
            drawn.add(new ArrayList<>());
            if (!a.equals(b)) {
                Coordinate[] line = {new Coordinate(a.x(), a.y()), new Coordinate(b.x(), b.y())};
                strokes.add(new NodedSegmentString(line, new Stroke(feature, drawn.get(edge))));
            }
        }
        corners.put(feature.name(), ends);
        edges.put(feature.name(), drawn);
    }

    private int nodeAt(Vec3 point, Feature owner) {
        Vec3 flat = new Vec3(point.x(), point.y(), 0);
        for (int node = 0; node < nodes.size(); node++) {
            if (nodes.get(node).distanceTo(flat) <= SNAP * extent) {
                return node;
            }
        }
        nodes.add(flat);
        nodeOwners.add(owner);
        return nodes.size() - 1;
    }

    private void addPiece(SegmentString piece) {
        Stroke stroke = (Stroke) piece.getData();
        int[] path = Arrays.stream(piece.getCoordinates())
                .mapToInt(c -> nodeAt(new Vec3(c.x, c.y, 0), stroke.owner))
                .toArray();
        for (int i = 1; i < path.length; i++) {
            if (path[i - 1] != path[i]) {
                Segment segment = new Segment(path[i - 1], path[i]);
                stroke.pieces.add(segment);
                add(segment, stroke.owner);
            }
        }
    }

    private void add(Segment segment, Feature owner) {
        segments.putIfAbsent(segment.key(), segment);
        segmentOwners.putIfAbsent(segment.key(), owner);
    }

    /** Takes a segment through a single point that lies on it, of which the noder knows nothing. */
    private void joinTo(int node) {
        nearestSegment(node)
                .filter(near -> distance(node, near) <= SNAP * extent)
                .ifPresent(cut -> {
                    segments.remove(cut.key());
                    add(new Segment(cut.from(), node), owner(cut));
                    add(new Segment(node, cut.to()), owner(cut));
                    edges.values().stream().flatMap(List::stream).forEach(pieces -> {
                        for (int i = pieces.size() - 1; i >= 0; i--) {
                            Segment piece = pieces.get(i);
                            if (piece.key() == cut.key()) {
                                pieces.set(i, new Segment(node, piece.to()));
                                pieces.add(i, new Segment(piece.from(), node));
                            }
                        }
                    });
                });
    }

    private void requireClearance(int node) {
        double clearance = clearance(node);
        if (clearance < SLIVER * extent) {
            String other = nearestSegment(node)
                    .filter(near -> distance(node, near) < SLIVER * extent)
                    .map(near -> "an edge of '" + owner(near).name() + "'")
                    .orElse("another point");
            throw new DomainException(
                    nodeOwners.get(node),
                    "its point " + Planar.format(nodes.get(node)) + " misses " + other + " by only "
                            + Numbers.format(clearance, 2) + ", which leaves a sliver; make them meet, or part them");
        }
    }

    private Optional<Segment> nearestSegment(int node) {
        Segment nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Segment segment : segments.values()) {
            double distance = distance(node, segment);
            if (distance < least && !segment.endsAt(node)) {
                nearest = segment;
                least = distance;
            }
        }
        return Optional.ofNullable(nearest);
    }

    private double distance(int node, Segment segment) {
        return Planar.distanceToSegment(nodes.get(node), nodes.get(segment.from()), nodes.get(segment.to()));
    }
}
