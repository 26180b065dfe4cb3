package dev.brink.mesh.plane;

import dev.brink.mesh.Group;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Meshes a domain with triangles. No angle is below 25°, except in and beside a fan or a sharper corner of the input.
 * Bad input is a {@link DomainException}.
 */
public final class PlaneMesher {
    private static final int MOST_CELLS = 2_000_000;

    /** Delaunay refinement gives cells of about this area, in squares of the longest edge allowed. */
    private static final double TYPICAL_AREA = 0.22;

    private final Domain domain;
    private final Cancellation cancellation;
    private final Network network;
    private final Triangulation bare;
    private final Mesh skeleton;

    public PlaneMesher(Domain domain, Cancellation cancellation) {
        this.domain = domain;
        this.cancellation = cancellation;
        network = new Network(domain, cancellation);
        bare = triangulate(new FanLayout(network, Map.of()));
        skeleton = new MeshAssembly(domain, network, bare).mesh();
    }

    /** The coarsest mesh that has all the groups. Its nodes are the features' points and crossings. */
    public Mesh skeleton() {
        return skeleton;
    }

    /**
     * The finished mesh.
     *
     * @param size the longest edge in a region that has no size of its own
     * @param fans where cells are to fan out, among the points of the skeleton's nodes
     */
    public PlaneMesh mesh(double size, Collection<Vec3> fans) {
        requireFewEnough(size);
        Sizing sizing = new Sizing(domain, size);
        Map<Integer, Double> centres = new TreeMap<>();
        for (Cell cell : bare.cells()) {
            cell.turns().stream()
                    .map(Cell::a)
                    .filter(node -> fans.contains(bare.node(node)))
                    .forEach(node -> centres.merge(node, sizing.in(cell.region(), bare.node(node)), Math::min));
        }
        FanLayout layout = new FanLayout(network, centres);
        Triangulation triangulation = triangulate(layout);
        new DelaunayRefiner(network, layout, triangulation, sizing, domain.extent()).run(MOST_CELLS, cancellation);
        MeshAssembly assembly = new MeshAssembly(domain, network, triangulation);
        return new PlaneMesh(
                assembly.mesh(),
                centres.keySet().stream().mapToInt(assembly::numberOf).toArray());
    }

    Network network() {
        return network;
    }

    /** The skeleton's cells, on the network's nodes. */
    List<Cell> skeletonCells() {
        return bare.cells();
    }

    private Triangulation triangulate(FanLayout layout) {
        Triangulation triangulation = new Triangulation(layout.nodes(), cancellation);
        layout.cuts().forEach(triangulation::noteCut);
        for (Segment segment : layout.segments()) {
            cancellation.check();
            if (!triangulation.fix(segment)) {
                throw new DomainException(
                        network.owner(segment),
                        "lines pass too close to be told apart near "
                                + Planar.format(triangulation.node(segment.from())));
            }
        }
        Faces.label(domain, network, triangulation);
        return triangulation;
    }

    private void requireFewEnough(double size) {
        double expected = 0;
        for (Feature feature : domain.features()) {
            Group group = Objects.requireNonNull(skeleton.groups().get(feature.name()));
            double own = group.cells().length > 0 && Double.isInfinite(feature.size()) ? size : feature.size();
            for (int cell : group.cells()) {
                expected += skeleton.areaVector(cell).z() / (TYPICAL_AREA * own * own);
            }
            for (int i = 0; i < group.edges().length; i += 2) {
                expected += 10 * skeleton.node(group.edges()[i]).distanceTo(skeleton.node(group.edges()[i + 1])) / own;
            }
            if (own < 1e-5 * domain.extent() || expected > MOST_CELLS) {
                throw new DomainException(
                        feature,
                        "its size of " + Numbers.format(own) + " is too small: a mesh is limited to " + MOST_CELLS
                                + " elements, none below a 100000th of its extent");
            }
        }
    }
}
