package dev.brink.mesh.patch;

import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Cuts blocks until every point where two cuts of one block meet is such a point of every block that it lies on. */
final class Imprint {
    /** Around a pole, sectors are about a right angle at most. */
    private static final double WIDEST_SECTOR = Math.toRadians(91);

    private final List<Block> blocks;
    private final double tolerance;
    private final Cancellation cancellation;
    private final Welder marks;
    private int spread;
    private int mostCuts;

    private Imprint(List<Block> blocks, Scale scale, Cancellation cancellation) {
        this.blocks = blocks;
        this.tolerance = scale.tolerance();
        this.cancellation = cancellation;
        this.marks = new Welder(tolerance);
    }

    /** Cuts the blocks where they meet, and through the given points. */
    static void cut(List<Block> blocks, List<Vec3> points, Scale scale, Cancellation cancellation) {
        Imprint imprint = new Imprint(blocks, scale, cancellation);
        List<Vec3> corners = blocks.stream()
                .flatMap(block -> Stream.of(0, 1).flatMap(u -> Stream.of(0, 1).map(v -> block.surface.at(u, v))))
                .toList();
        imprint.mark(Stream.concat(corners.stream(), points.stream()).toList());
        // In this order, a stretch that an edge shares with a target already ends at cuts when it is looked at.
        imprint.mark(imprint.crossings(block -> block.borders.values()));
        imprint.mark(imprint.crossings(block -> List.of(block.face)));
        blocks.stream().filter(block -> !block.isWire()).forEach(imprint::cutIntoSectors);
    }

    private void mark(List<Vec3> points) {
        int known = marks.points().size();
        points.forEach(marks::number);
        // The cuts through a point pass through a block a few times at most, unless they spiral for ever.
        mostCuts += 8 + 4 * (marks.points().size() - known);
        for (; spread < marks.points().size(); spread++) {
            cancellation.check();
            Vec3 point = marks.points().get(spread);
            blocks.forEach(block -> cutThrough(block, point));
        }
    }

    private void cutThrough(Block block, Vec3 point) {
        block.face.within(point, tolerance).ifPresent(foot -> {
            // The borders come first and each in turn, because a point on a seam is on two of them.
            block.borders.forEach((border, locator) -> locator.within(point, tolerance)
                    .ifPresent(onBorder -> cutUnlessNearACut(block, border.direction, onBorder.u(), border.across)));
            if (!block.isWire()) {
                cutUnlessNearACut(block, Direction.U, foot.u(), foot.v());
                cutUnlessNearACut(block, Direction.V, foot.v(), foot.u());
            }
        });
    }

    private void cutUnlessNearACut(Block block, Direction direction, double at, double across) {
        Curve line = direction.line(block.surface, across);
        NavigableSet<Double> cuts = block.cuts(direction);
        Vec3 point = line.at(at);
        if (Stream.of(cuts.floor(at), cuts.ceiling(at))
                .anyMatch(cut -> line.at(cut).distanceTo(point) <= tolerance)) {
            return;
        }
        if (cuts.size() > mostCuts) {
            throw new MeshingException(
                    block.sheet,
                    "cannot be joined to its neighbours: the mesh line through " + Numbers.format(point)
                            + " winds round them without closing; split the patches so that they meet corner to corner");
        }
        addCut(block, direction, at);
    }

    private void addCut(Block block, Direction direction, double at) {
        block.cuts(direction).add(at);
        Curve cut = direction.other().line(block.surface, at);
        block.cuts(direction.other()).forEach(t -> marks.number(cut.at(t)));
    }

    /** Where the borders of each block meet some parts of the blocks of other patches. */
    private List<Vec3> crossings(Function<Block, Collection<Locator>> parts) {
        List<Vec3> found = new ArrayList<>();
        for (Block block : blocks) {
            List<Locator> targets = blocks.stream()
                    .filter(other -> !other.sheet.name().equals(block.sheet.name()))
                    .filter(other -> other.face.mayReach(block.face, tolerance))
                    .flatMap(other -> parts.apply(other).stream())
                    .toList();
            block.borders.forEach((border, locator) -> targets.stream()
                    .filter(target -> target.mayReach(locator, tolerance))
                    .forEach(target -> {
                        for (Curve piece : block.pieces(border.direction, border.across)) {
                            cancellation.check();
                            found.addAll(Crossings.of(piece, target, tolerance));
                        }
                    }));
        }
        return found;
    }

    /** Leaves every tile at a pole with one pole only, and narrow enough to be paved as a triangle. */
    private void cutIntoSectors(Block block) {
        for (Border pole : Border.values()) {
            if (!block.isPole(pole)) {
                continue;
            }
            Direction around = pole.direction;
            if (block.isPole(pole.turned(2)) && block.cuts(around.other()).size() == 2) {
                addCut(block, around.other(), 0.5);
            }
            Vec3 apex = pole.of(block.surface).at(0);
            List<Double> cuts = List.copyOf(block.cuts(around));
            List<Curve> arcs = block.pieces(around, 0.5);
            for (int k = 0; k < arcs.size(); k++) {
                Curve arc = arcs.get(k);
                Curve seenFromApex = t -> arc.at(t).minus(apex).unit();
                double sectors = Math.ceil(Math.max(arc.turning(), seenFromApex.length()) / WIDEST_SECTOR);
                for (int sector = 1; sector < sectors; sector++) {
                    addCut(block, around, Surface.mix(cuts.get(k), cuts.get(k + 1), sector / sectors));
                    mostCuts += 4;
                }
            }
            mark(List.of());
        }
    }
}
