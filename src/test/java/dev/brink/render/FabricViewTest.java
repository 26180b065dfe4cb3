package dev.brink.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.analysis.Runs;
import dev.brink.mesh.Mesh;
import dev.brink.numeric.Vec3;
import dev.brink.render.Appearance.Layer;
import dev.brink.result.Overlay;
import dev.brink.result.Quantity;
import dev.brink.result.Result;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FabricViewTest {
    private static final Quantity ANY = new Quantity("any", "Any", "");

    @Test
    void mastsAreThickerThanGuysAndBothAreInViewAndCanBePicked() {
        Result form = Runs.run(Runs.example("hypar", "n=6"), "form");
        Scenery scenery = draw(form, Layer.EDGES);
        Projection opening = new Projection(StandardView.opening(scenery).camera(), 800, 600);
        Projection view = new Projection(Framing.fit(scenery, opening, 20), 800, 600);

        assertThat(scenery.rods()).hasSize(4 * 6 + 2 + 4);
        assertThat(rod(scenery, "west_mast").radius())
                .isGreaterThan(2 * rod(scenery, "guy1").radius());
        assertThat(scenery.rods().stream()
                        .flatMap(rod -> Stream.of(rod.from(), rod.to()))
                        .map(view::project))
                .allMatch(end -> end.x() > 0 && end.x() < 800 && end.y() > 0 && end.y() < 600);
        Rod guy = rod(scenery, "guy3");
        Vec3 middle = view.project(guy.from().towards(guy.to(), 0.5));
        assertThat(Picker.part(scenery, view, middle.x(), middle.y())).isEqualTo("members.guy3");
        Picture picture = new Rasteriser().draw(scenery, view, 1, 1);
        assertThat(picture.argb()[800 * (int) middle.y() + (int) middle.x()] >>> 24)
                .isEqualTo(255);

        double interval =
                Isolines.interval(Runs.last(form).field("height").orElseThrow().values());
        double[] contours = topLines(draw(form, Layer.LEVELS)).points();
        assertThat(IntStream.range(0, contours.length / 3)
                        .mapToDouble(i -> contours[3 * i + 2] / interval)
                        .boxed())
                .isNotEmpty()
                .allSatisfy(level -> assertThat(level).isCloseTo(Math.rint(level), within(1e-9)));
    }

    /** A small simple shear has its principal axes on the diagonals. */
    @Test
    void wrinklesRunAlongTheDiagonalOfAShearedSheet() {
        Result sheared = Runs.run(Runs.model("""
                sections:
                  s: {type: fabric, warp_stiffness: 1000, fill_stiffness: 1000, nu: 0, shear_stiffness: 500}
                geometry:
                  p: {type: parametric, x: u, y: v, z: 0, section: s, mesh: {divisions: [2, 2]}}
                supports:
                  frame: {type: prescribed, at: p.boundary, ux: 1e-4 * y, uy: 0, uz: 0}
                  flat: {type: fixed, at: p, hold: [uz]}
                analyses: {path: {type: path, control: load, steps: 1}}
                """));
        for (Layer layer : List.of(Layer.WRINKLES, Layer.CROSSES)) {
            double[] ends = topLines(draw(sheared, layer)).points();
            assertThat(ends).isNotEmpty();
            for (int i = 0; i < ends.length; i += 6) {
                Vec3 along = Vec3.at(ends, i + 3).minus(Vec3.at(ends, i)).unit();
                assertThat(along.x() * along.y()).isCloseTo(0.5, within(1e-4));
            }
        }
    }

    @Test
    void theShoreOfAPondIsLevel() {
        Mesh mesh = Runs.run(Runs.example("hypar", "n=6"), "form").outline().mesh();
        double[] bowl = new double[3 * mesh.nodeCount()];
        double[] heights = mesh.nodes().stream()
                .mapToDouble(at -> at.x() * at.x() + at.y() * at.y())
                .toArray();
        for (int node = 0; node < heights.length; node++) {
            new Vec3(mesh.node(node).x(), mesh.node(node).y(), heights[node]).store(bowl, 3 * node);
        }
        double[] depths =
                Arrays.stream(heights).map(height -> Math.max(0, 5 - height)).toArray();
        List<Lines> lines = new Markings(mesh, bowl, Mirrors.of(List.of()), Ink.of(false))
                .of(new Overlay.Ponds(ANY, () -> heights, () -> depths), () -> Markings.Sites.of(mesh));
        double[] shore = lines.get(lines.size() - 1).points();
        assertThat(IntStream.range(0, shore.length / 3).mapToObj(i -> shore[3 * i + 2]))
                .isNotEmpty()
                .allSatisfy(z -> assertThat(z).isCloseTo(5, within(1e-12)));
    }

    private static Scenery draw(Result result, Layer layer) {
        Appearance appearance = new Appearance("", OptionalDouble.empty(), Set.of(layer), "", false);
        return new SceneryBuilder().build(result.outline(), Runs.last(result), appearance);
    }

    private static Lines topLines(Scenery scenery) {
        return scenery.lines().get(scenery.lines().size() - 1);
    }

    private static Rod rod(Scenery scenery, String name) {
        return scenery.rods().stream()
                .filter(rod -> rod.owner().equals("members." + name))
                .findFirst()
                .orElseThrow();
    }
}
