package dev.brink.mesh.fill;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Places nodes in layers that advance from the chains. Each node offers the neighbours that it would have in a square
 * or a triangular lattice, and an offer is taken where there is room.
 */
final class Front {
    /** The room that a node needs, in spacings. Neither is round, or round-off would decide on a lattice. */
    private static final double FROM_NODES = 0.723;

    private static final double FROM_EDGES = 0.553;

    private final List<Vec3> nodes;
    private final Lattice lattice;
    private final Quadtree obstacles = new Quadtree();
    private final PriorityQueue<Offer> offers =
            new PriorityQueue<>(Comparator.comparingDouble(Offer::travelled).thenComparingInt(Offer::number));
    private int offered;

    /**
     * The pattern to aim for.
     *
     * @param growth the most that one layer's spacing may be, over that of the last
     * @param spacing what it grows to
     */
    record Lattice(int neighbours, double growth, double spacing) {}

    private record Offer(Vec3 at, double heading, double spacing, double travelled, int number) {}

    private Front(List<Vec3> nodes, Lattice lattice) {
        this.nodes = nodes;
        this.lattice = lattice;
    }

    /** Adds to {@code nodes}, among which are those of the chains. */
    static void advance(
            List<Vec3> nodes, List<Chain> chains, Lattice lattice, Predicate<Vec3> inside, Cancellation cancellation) {
        Front front = new Front(nodes, lattice);
        nodes.forEach(node -> front.block(node, node));
        chains.forEach(front::start);
        while (!front.offers.isEmpty()) {
            cancellation.check();
            Offer offer = front.offers.remove();
            if (front.hasRoom(offer) && inside.test(offer.at())) {
                front.take(offer);
            }
        }
    }

    private void start(Chain chain) {
        List<Vec3> row = Arrays.stream(chain.nodes()).mapToObj(nodes::get).toList();
        for (int k = 0; k < row.size(); k++) {
            int before = Math.max(0, k - 1);
            int after = Math.min(row.size() - 1, k + 1);
            block(row.get(before), row.get(k));
            Vec3 along = row.get(after).minus(row.get(before));
            offerAround(row.get(k), Math.atan2(along.y(), along.x()), along.norm() / (after - before), 0);
        }
    }

    private void take(Offer offer) {
        nodes.add(offer.at());
        block(offer.at(), offer.at());
        double spacing = Math.min(lattice.spacing(), offer.spacing() * lattice.growth());
        offerAround(offer.at(), offer.heading(), spacing, offer.travelled());
    }

    private void offerAround(Vec3 centre, double heading, double spacing, double travelled) {
        for (int k = 0; k < lattice.neighbours(); k++) {
            double angle = heading + 2 * Math.PI * k / lattice.neighbours();
            Vec3 at = centre.plus(new Vec3(Math.cos(angle), Math.sin(angle), 0).times(spacing));
            offers.add(new Offer(at, heading, spacing, travelled + spacing, offered++));
        }
    }

    private void block(Vec3 from, Vec3 to) {
        LineSegment obstacle = new LineSegment(from.x(), from.y(), to.x(), to.y());
        obstacles.insert(new Envelope(obstacle.p0, obstacle.p1), obstacle);
    }

    private boolean hasRoom(Offer offer) {
        Coordinate at = new Coordinate(offer.at().x(), offer.at().y());
        Envelope reach = new Envelope(at);
        reach.expandBy(FROM_NODES * offer.spacing());
        List<?> near = obstacles.query(reach);
        return near.stream()
                .map(LineSegment.class::cast)
                .allMatch(obstacle -> obstacle.distance(at)
                        > offer.spacing() * (obstacle.p0.equals2D(obstacle.p1) ? FROM_NODES : FROM_EDGES));
    }
}
