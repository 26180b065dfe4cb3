package dev.brink.mesh.plane;

import dev.brink.numeric.Box;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each triangle its region, and takes away those that have none. */
final class Faces {
    private final Domain domain;
    private final Network network;
    private final Triangulation triangulation;

    /** The triangles that segments enclose, and a point well inside them. */
    private record Face(List<Cell> cells, Vec3 inside) {}

    private Faces(Domain domain, Network network, Triangulation triangulation) {
        this.domain = domain;
        this.network = network;
        this.triangulation = triangulation;
    }

    static void label(Domain domain, Network network, Triangulation triangulation) {
        new Faces(domain, network, triangulation).label();
    }

    private void label() {
        List<Face> faces = find();
        List<BitSet> covered =
                domain.regions().stream().map(region -> covered(region, faces)).toList();
        BitSet cutOut = new BitSet();
        domain.cutOuts().forEach(hole -> cutOut.or(covered(hole, faces)));
        requireBlocksApart(faces);
        BitSet used = new BitSet();
        for (int face = 0; face < faces.size(); face++) {
            int region = cutOut.get(face) ? -1 : innermost(face, faces.get(face).inside, covered);
            for (Cell cell : faces.get(face).cells) {
                triangulation.remove(cell);
                if (region >= 0) {
                    triangulation.add(new Cell(cell.a(), cell.b(), cell.c(), region));
                    used.set(region);
                }
            }
        }
        if (used.cardinality() < covered.size()) {
            throw new DomainException(domain.regions().get(used.nextClearBit(0)), "holes leave nothing of it");
        }
        for (Feature hole : domain.holes()) {
            if (covered.stream().noneMatch(covered(hole, faces)::intersects)) {
                throw new DomainException(hole, "it lies outside every region");
            }
        }
    }

    private void requireBlocksApart(List<Face> faces) {
        Set<Long> sides = new HashSet<>();
        BitSet taken = new BitSet();
        for (Feature block : domain.blocks()) {
            BitSet own = covered(block, faces);
            Optional<Vec3> shared = Stream.concat(
                            own.stream().filter(taken::get).mapToObj(face -> faces.get(face).inside),
                            segments(block)
                                    .filter(side -> !sides.add(side.key()))
                                    .map(side -> triangulation.node(side.from())))
                    .findFirst();
            if (shared.isPresent()) {
                throw new DomainException(
                        block,
                        "it meets another block at " + Planar.format(shared.get())
                                + ", and blocks cannot bear on each other; join them, or make one a region of strong soil");
            }
            taken.or(own);
        }
    }

    private List<Face> find() {
        List<Face> faces = new ArrayList<>();
        Set<Cell> seen = new HashSet<>();
        for (Cell seed : triangulation.cells()) {
            if (seen.add(seed)) {
                List<Cell> cells = new ArrayList<>(List.of(seed));
                for (int i = 0; i < cells.size(); i++) {
                    for (Cell turn : cells.get(i).turns()) {
                        Cell next = triangulation.across(turn);
                        if (next != null && seen.add(next.canonical())) {
                            cells.add(next);
                        }
                    }
                }
                faces.add(new Face(
                        cells, Vec3.mean(corners(Collections.max(cells, Comparator.comparingDouble(this::width))))));
            }
        }
        return faces;
    }

    private Vec3[] corners(Cell cell) {
        return cell.turns().stream().map(turn -> triangulation.node(turn.a())).toArray(Vec3[]::new);
    }

    private double width(Cell cell) {
        Vec3[] p = corners(cell);
        return p[1].minus(p[0]).cross(p[2].minus(p[0])).z()
                / Box.around(List.of(p)).diagonal();
    }

    private BitSet covered(Feature polygon, List<Face> faces) {
        List<Vec3> ring = segments(polygon)
                .map(segment -> triangulation.node(segment.from()))
                .toList();
        BitSet covered = new BitSet();
        int sense = 0;
        for (int face = 0; face < faces.size(); face++) {
            int winding = Planar.winding(ring, faces.get(face).inside);
            if (Math.abs(winding) > 1 || winding * sense < 0) {
                throw new DomainException(polygon, "its outline crosses itself" + crossing(polygon));
            }
            sense = winding == 0 ? sense : winding;
            covered.set(face, winding != 0);
        }
        if (covered.isEmpty()) {
            throw new DomainException(polygon, "it has no area");
        }
        return covered;
    }

    private String crossing(Feature polygon) {
        Set<Integer> passed = new HashSet<>();
        return segments(polygon)
                .filter(segment -> !passed.add(segment.from()))
                .findFirst()
                .map(segment -> " at " + Planar.format(triangulation.node(segment.from())))
                .orElse("");
    }

    private int innermost(int face, Vec3 inside, List<BitSet> covered) {
        int found = -1;
        for (int region = 0; region < covered.size(); region++) {
            if (!covered.get(region).get(face)) {
                continue;
            }
            if (found < 0 || isWithin(region, found, covered)) {
                found = region;
            } else if (!isWithin(found, region, covered)) {
                throw new DomainException(
                        domain.regions().get(region),
                        "it overlaps '" + domain.regions().get(found).name() + "' around " + Planar.format(inside));
            }
        }
        return found;
    }

    private boolean isWithin(int inner, int outer, List<BitSet> covered) {
        Set<Long> boundary =
                segments(domain.regions().get(outer)).map(Segment::key).collect(Collectors.toSet());
        return covered.get(inner).stream().allMatch(covered.get(outer)::get)
                && segments(domain.regions().get(inner)).noneMatch(segment -> boundary.contains(segment.key()));
    }

    private Stream<Segment> segments(Feature polygon) {
        return network.edges(polygon).stream().flatMap(List::stream);
    }
}
