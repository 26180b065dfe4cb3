package dev.brink.mesh.patch;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;

/** Puts nodes on the sides of the tiles: once on each line, however many sides share it. */
final class Division {
    private final Layout layout;
    private final List<Vec3> nodes;
    private final double tolerance;
    private final Map<Side, Row> rows = new HashMap<>();

    /** The nodes of a side from its start to its end, and how far along its parameter each one is. */
    record Row(int[] nodes, double[] fractions) {}

    /** Adds to {@code nodes}, which so far holds the layout's vertices. */
    Division(Layout layout, Counts counts, List<Vec3> nodes, Scale scale, Cancellation cancellation) {
        this.layout = layout;
        this.nodes = nodes;
        this.tolerance = scale.tolerance();
        for (List<Strip> band : counts.bands) {
            Strip leader = Collections.max(
                    band,
                    Comparator.comparingDouble((Strip strip) ->
                                    strip.block.spacing(strip.direction).unevenness())
                            .thenComparingDouble(Strip::wanted));
            spread(leader, counts.of(leader), cancellation);
        }
    }

    Row row(Side side) {
        return Objects.requireNonNull(rows.get(side));
    }

    /** Hands the leader's spacing on from strip to strip, so that mesh lines run straight through a joint. */
    private void spread(Strip leader, int count, Cancellation cancellation) {
        record Turn(Strip strip, double[] fractions) {}
        Set<Strip> reached = new HashSet<>(Set.of(leader));
        Queue<Turn> turns = new ArrayDeque<>();
        turns.add(new Turn(leader, leader.block.spacing(leader.direction).fractions(leader.from, leader.to, count)));
        while (!turns.isEmpty()) {
            Turn turn = turns.remove();
            for (Side side : turn.strip().sides) {
                if (side.isPole() || rows.containsKey(side)) {
                    continue;
                }
                Row row = divide(side, turn.fractions(), cancellation);
                rows.put(side, row);
                for (Side other : layout.line(side)) {
                    Row followed = rows.computeIfAbsent(other, follower -> follow(follower, side, row, cancellation));
                    if (reached.add(other.strip())) {
                        turns.add(new Turn(other.strip(), followed.fractions()));
                    }
                }
            }
        }
    }

    private Row divide(Side side, double[] fractions, Cancellation cancellation) {
        Curve curve = side.curve();
        int[] numbers = new int[fractions.length];
        numbers[0] = side.start();
        numbers[numbers.length - 1] = side.end();
        for (int k = 1; k < numbers.length - 1; k++) {
            cancellation.check();
            numbers[k] = nodes.size();
            nodes.add(curve.at(fractions[k]));
        }
        return new Row(numbers, fractions);
    }

    /** The same nodes as another side sees them, which may run the other way and at another pace. */
    private Row follow(Side side, Side led, Row row, Cancellation cancellation) {
        Locator locator = Locator.onCurve(side.curve(), tolerance);
        boolean reversed = side.start() == side.end()
                ? locator.nearest(led.curve().at(0.3)).u()
                        > locator.nearest(led.curve().at(0.7)).u()
                : side.start() != led.start();
        int last = row.nodes().length - 1;
        int[] numbers = new int[last + 1];
        Arrays.setAll(numbers, k -> row.nodes()[reversed ? last - k : k]);
        double[] fractions = new double[last + 1];
        fractions[last] = 1;
        for (int k = 1; k < last; k++) {
            cancellation.check();
            fractions[k] = locator.nearest(nodes.get(numbers[k])).u();
        }
        return new Row(numbers, fractions);
    }
}
