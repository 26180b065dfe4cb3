package dev.brink.mesh.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.mesh.Mesh;
import dev.brink.mesh.Triangles;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneMesherTest {
    private static final Feature SQUARE = feature("square", 0, 0, 4, 0, 4, 4, 0, 4);

    private static Feature feature(String name, double... xy) {
        return new Feature(
                name,
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> new Vec3(xy[2 * i], xy[2 * i + 1], 0))
                        .toList());
    }

    private static PlaneMesh mesh(Domain domain, double size, Vec3... fans) {
        PlaneMesh result = new PlaneMesher(domain, new Cancellation()).mesh(size, List.of(fans));
        Triangles.assertSound(result.mesh());
        return result;
    }

    private static Domain regions(Feature... regions) {
        return new Domain(List.of(regions), List.of(), List.of());
    }

    /** A polygon that is seen whole from its centre, with corners at any angles. */
    private static Feature star(String name, Random random, Vec3 centre, double radius) {
        int count = 5 + random.nextInt(12);
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double bearing = 2 * Math.PI * (i + 0.98 * random.nextDouble()) / count;
            double reach = radius * (0.3 + 0.7 * random.nextDouble());
            points.add(centre.plus(new Vec3(Math.cos(bearing), Math.sin(bearing), 0).times(reach)));
        }
        return new Feature(name, points);
    }

    private static double area(Feature polygon) {
        List<Vec3> p = polygon.points();
        return IntStream.range(2, p.size())
                .mapToDouble(i -> p.get(i - 1)
                                .minus(p.get(0))
                                .cross(p.get(i).minus(p.get(0)))
                                .z()
                        / 2)
                .sum();
    }

    private static double perimeter(Feature polygon) {
        List<Vec3> p = polygon.points();
        return IntStream.range(0, p.size())
                .mapToDouble(i -> p.get(i).distanceTo(p.get((i + 1) % p.size())))
                .sum();
    }

    @Test
    void randomPolygonsAreCoveredInAnyUnitsAndAtAnyOffset() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
            Random random = new Random(seed);
            double radius = Math.pow(10, 12 * random.nextDouble() - 6);
            Vec3 centre = new Vec3(1, -2, 0).times(seed % 2 * 1e5 * radius);
            Feature outer = star("outer", random, centre, radius);
            Feature inner = star("inner", random, centre, 0.08 * radius);
            boolean hole = random.nextBoolean();
            Domain domain = hole ? new Domain(List.of(outer), List.of(inner), List.of()) : regions(outer, inner);
            Vec3[] fans = Stream.concat(outer.points().stream(), inner.points().stream())
                    .filter(point -> random.nextInt(4) == 0)
                    .toArray(Vec3[]::new);

            Mesh mesh = mesh(domain, radius / 2, fans).mesh();

            assertThat(Triangles.area(mesh, mesh.groups().get("outer")))
                    .as("seed %d", seed)
                    .isCloseTo(area(outer) - area(inner), withinPercentage(1e-6));
            assertThat(Triangles.perimeter(mesh))
                    .isCloseTo(perimeter(outer) + (hole ? perimeter(inner) : 0), withinPercentage(1e-6));
            assertThat(Triangles.length(mesh, mesh.groups().get("inner.boundary")))
                    .isCloseTo(perimeter(inner), withinPercentage(1e-6));
            assertThat(mesh.cellCount()).as("seed %d", seed).isLessThan(4000);
        }
    }

    @Test
    void linesThatCrossAtAnyAnglesAreFollowed() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
            Random random = new Random(seed);
            // Points of a grid give lines that overlap, touch and meet three at a time.
            List<Feature> lines = IntStream.range(0, 5)
                    .mapToObj(i -> feature(
                            "line" + i,
                            random.ints(4, 0, 13).mapToDouble(k -> k / 3.0).toArray()))
                    .toList();

            Mesh mesh = mesh(
                            new Domain(List.of(SQUARE), List.of(), lines),
                            2,
                            lines.get(0).points().get(0))
                    .mesh();

            assertThat(mesh.area()).isCloseTo(16, within(1e-9));
            assertThat(Triangles.perimeter(mesh)).isCloseTo(16, within(1e-9));
            for (Feature line : lines) {
                assertThat(Triangles.length(mesh, mesh.groups().get(line.name())))
                        .isCloseTo(perimeter(line) / 2, within(1e-9));
            }
            assertThat(mesh.cellCount()).as("seed %d", seed).isLessThan(6000);
        }
    }

    @Test
    void pointsThatNearlyMeetAreJoinedOrRefusedButNeverBreakTheMesh() {
        int meshed = 0;
        int seeds = Integer.getInteger("seeds", 60);
        for (int seed = 0; seed < seeds; seed++) {
            Random random = new Random(seed);
            double jitter = Math.pow(10, -4.5 - 4 * random.nextDouble());
            Function<String, Feature> shaky = name -> feature(
                    name,
                    random.ints(6, 0, 5)
                            .mapToDouble(k -> k + jitter * random.nextGaussian())
                            .toArray());
            Feature frame = feature("frame", -1, -1, 5, -1, 5, 5, -1, 5);
            Domain domain = new Domain(
                    List.of(frame),
                    List.of(),
                    Stream.of("a", "b", "c").map(shaky).toList());
            try {
                PlaneMesher mesher = new PlaneMesher(domain, new Cancellation());
                Mesh mesh =
                        mesher.mesh(3, mesher.skeleton().nodes().subList(0, 5)).mesh();
                Triangles.assertSound(mesh);
                assertThat(mesh.area()).as("seed %d", seed).isCloseTo(36, within(1e-9));
                assertThat(Triangles.perimeter(mesh)).isCloseTo(24, within(1e-9));
                assertThat(mesh.cellCount()).as("seed %d", seed).isLessThan(20_000);
                for (Feature line : domain.lines()) {
                    assertThat(mesh.groups().get(line.name()).nodes()).isNotEmpty();
                }
                meshed++;
            } catch (DomainException e) {
                assertThat(e.reason()).as("seed %d", seed).containsAnyOf("sliver", "too close");
            }
        }
        assertThat(meshed).isGreaterThan(seeds / 2);
    }

    @Test
    void layersJoinAtTJunctionsWithGoodAngles() {
        Feature base = feature("base", 0, 0, 9, 0, 9, 3, 0, 2);
        Feature block = feature("block", 3, 2 + 1 / 3.0, 3, 5, 6, 5, 6, 2 + 2 / 3.0);

        Mesh mesh = mesh(regions(base, block), 1).mesh();

        double shared = Math.hypot(3, 1 / 3.0);
        assertThat(Triangles.perimeter(mesh)).isCloseTo(perimeter(base) + perimeter(block) - 2 * shared, within(1e-9));
        assertThat(Triangles.area(mesh, mesh.groups().get("block"))).isCloseTo(7.5, within(1e-9));
        assertThat(Triangles.smallestAngle(mesh)).isGreaterThanOrEqualTo(25);
        assertThat(new Rim(mesh).cornersOver(200)).hasSize(2);
    }

    @Test
    void aThinSeamIsMeshedWellWithFewCells() {
        Mesh mesh = mesh(
                        regions(
                                feature("below", 0, 0, 60, 0, 60, 10, 0, 10),
                                feature("seam", 0, 10, 60, 10, 60, 10.5, 0, 10.5),
                                feature("above", 0, 10.5, 60, 10.5, 60, 20, 0, 20)),
                        10)
                .mesh();

        assertThat(Triangles.smallestAngle(mesh)).isGreaterThanOrEqualTo(25);
        assertThat(mesh.cellCount()).isLessThan(1200);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 5, 9, 20})
    void aSharpCornerCostsFewCells(double degrees) {
        double rise = 4 * Math.tan(Math.toRadians(degrees));
        Domain domain = regions(feature("wedge", 0, 4, 4, 4, 4, 4 + rise), SQUARE);

        assertThat(mesh(domain, 1).mesh().cellCount()).isLessThan(600);
        assertThat(mesh(domain, 1, new Vec3(0, 4, 0)).mesh().cellCount()).isLessThan(900);
    }

    @Test
    void localSizesAreKeptAndStayLocal() {
        Feature line = new Feature("line", feature("", 0, 4, 1, 4).points(), 0.05);
        Mesh mesh =
                mesh(new Domain(List.of(SQUARE), List.of(), List.of(line)), 1).mesh();

        assertThat(mesh.groups().get("line").edges().length / 2).isBetween(16, 40);
        assertThat(mesh.cellCount()).isLessThan(800);
    }

    @Test
    void aFanHasEvenRaysInsideAndOnTheOutline() {
        List<Feature> points = List.of(feature("inside", 2, 2), feature("edge", 1, 4));
        PlaneMesh result =
                mesh(new Domain(List.of(SQUARE), List.of(), points), 2, new Vec3(2, 2, 0), new Vec3(1, 4, 0));

        assertThat(Arrays.stream(result.fans())
                        .map(fan -> Triangles.cellsAt(result.mesh(), fan).cardinality()))
                .containsExactly(12, 6);
        assertThat(Triangles.smallestAngle(result.mesh())).isGreaterThan(20);
    }

    @Test
    void aHoleCutsAcrossLayersAndTheOutline() {
        Feature top = feature("top", 0, 4, 4, 4, 4, 5, 0, 5);
        Feature trench = feature("trench", 1, 3, 2, 3, 2, 9, 1, 9);

        Mesh mesh = mesh(new Domain(List.of(SQUARE, top), List.of(trench), List.of()), 1)
                .mesh();

        assertThat(mesh.area()).isCloseTo(18, within(1e-12));
        assertThat(Triangles.length(mesh, mesh.groups().get("trench"))).isCloseTo(5, within(1e-12));
    }

    @Test
    void repeatedCornersAndSpikesOfNoWidthVanish() {
        Mesh mesh = mesh(regions(feature("slope", -3, 0, -3, 0, 4, 0, 4, 2, 2, 2, 0, 0)), 1)
                .mesh();

        assertThat(mesh.area()).isCloseTo(6, within(1e-12));
        assertThat(Triangles.length(mesh, mesh.groups().get("slope.edge2"))).isCloseTo(4, within(1e-12));
    }

    @Test
    void badGeometryIsNamedAndLocated() {
        assertRefused(regions(feature("bow", 0, 0, 2, 2, 2, 0, 0, 2)), "bow: its outline crosses itself at (1, 1)");
        assertRefused(regions(SQUARE, feature("b", 3, 0, 6, 0, 6, 4, 3, 4)), "b: it overlaps 'square' around (3.");
        assertRefused(regions(SQUARE, new Feature("twin", SQUARE.points())), "twin: it overlaps 'square'");
        assertRefused(regions(SQUARE, feature("flat", 4, 0, 5, 0, 6, 0)), "flat: it has no area");
        assertRefused(regions(feature("dot", 1, 1, 1, 1, 1, 1)), "dot: it has no area");
        assertRefused(regions(SQUARE, feature("b", 1, 4.00002, 3, 4, 2, 5)), "misses an edge of 'square' by only 2e-5");
        assertRefused(regions(new Feature("fine", SQUARE.points(), 1e-3)), "limited to 2000000 elements");
        assertRefused(
                new Domain(List.of(SQUARE), List.of(), List.of(feature("load", 3, 4, 5, 4))),
                "load: it runs outside the regions between (4, 4) and (5, 4)");
        assertRefused(
                new Domain(List.of(SQUARE), List.of(feature("cave", 5, 5, 6, 5, 6, 6)), List.of()),
                "cave: it lies outside every region");
    }

    private static void assertRefused(Domain domain, String message) {
        assertThatThrownBy(() -> mesh(domain, 1))
                .isInstanceOf(DomainException.class)
                .hasMessageContaining(message);
    }
}
