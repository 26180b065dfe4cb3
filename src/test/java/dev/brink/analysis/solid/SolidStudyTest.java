package dev.brink.analysis.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.analysis.Analyses;
import dev.brink.analysis.Runs;
import dev.brink.io.ModelEdits;
import dev.brink.io.Vtu;
import dev.brink.mesh.Mesh;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Vec3;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Overlay;
import dev.brink.result.Result;
import dev.brink.result.solid.Cut;
import dev.brink.result.solid.Cutaway;
import dev.brink.result.solid.Unfolded;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolidStudyTest {

    /** A cube of side 1 as five tetrahedra, in both senses. */
    private static final String CUBE = """
            soils: {clay: {type: tresca, c: 3}}
            regions: {block: {soil: clay, cells: mesh.all}}
            supports: {bed: {type: rigid, at: mesh.base, roughness: 0}}
            loads: {push: {type: surface, at: mesh.top, pressure: 1}}
            analyses: {crush: {type: collapse, multiply: push}}
            mesh:
              nodes: |
                1 0 0 0
                2 1 0 0
                3 1 1 0
                4 0 1 0
                5 0 0 1
                6 1 0 1
                7 1 1 1
                8 0 1 1
              cells: |
                1 1 2 4
                2 2 3 4
                3 5 6 7
                4 5 7 8
                5 2 4 5
              tetrahedra: |
                1 1 2 4 5
                2 3 2 4 7
                3 6 2 5 7
                4 8 4 5 7
                5 2 4 5 7
              groups: {all: {tetrahedra: 1 2 3 4 5}, base: {cells: 1 2}, top: {cells: 3 4}, inner: {cells: 5}}
            """;

    /** A change whose value is in braces is a whole item. */
    private static Model example(String name, String... changes) {
        Model model = Runs.example(name);
        for (String change : changes) {
            String[] sides = change.split("=", 2);
            model = sides[1].startsWith("{") ? ModelEdits.put(model, sides[0], sides[1]) : Runs.with(model, change);
        }
        return model;
    }

    private static Model cheap(String name, String... changes) {
        return Runs.with(
                example(name, changes),
                "analyses.collapse.method.stresses=linear",
                "analyses.collapse.method.velocities=linear-discontinuous");
    }

    private static void assertBrackets(Result result, double exact, double gap) {
        assertThat(exact).isBetween(Runs.output(result, "lower"), Runs.output(result, "upper"));
        assertThat(Runs.output(result, "gap")).isLessThan(gap);
    }

    @Test
    void anImportedMeshIsGround() {
        assertBrackets(Runs.run(Runs.model(CUBE)), 6, 1e-3);
    }

    @Test
    void layersTakeTheirSoilsAndPartialFactors() {
        // Only the weak layer is crushed: a band at 45° fits within it.
        Result result = Runs.run(Runs.model("""
                soils: {stiff: {type: tresca, c: 50}, soft: {type: tresca, c: 7}}
                solids: {column: {type: block, to: [1, 1], soils: [stiff, soft, stiff], thicknesses: [1, 1, 1], size: 1}}
                supports: {bed: {type: rigid, at: column.base}}
                loads: {push: {type: surface, at: column.top, pressure: 1}}
                analyses: {crush: {type: collapse, multiply: push, factors: {on_undrained: 1.4}}}
                """));
        assertBrackets(result, 10, 1e-2);
    }

    @Test
    void aSlabEnclosesPrandtlsPressure() {
        Result result = Runs.run(cheap("strip-footing-3d", "gap=0.15", "t=1"));
        assertBrackets(result, 2 + Math.PI, 0.15);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aStretchIsTakenOutOfItsFace() {
        Model model = example(
                "strip-footing-3d",
                "t=3",
                "pads.sole={type: stretch, of: ground.edge5, to: 1}",
                "bodies.footing.at=sole",
                "loads.beside={type: surface, at: ground.edge5, pressure: 1}");
        Outline outline = Analyses.preview(model, new Cancellation());
        ToDoubleFunction<String> area =
                part -> Arrays.stream(outline.parts().get(part).cells())
                        .mapToDouble(cell -> outline.mesh().areaVector(cell).norm())
                        .sum();
        assertThat(area.applyAsDouble("bodies.footing")).isCloseTo(0.5, within(1e-12));
        assertThat(area.applyAsDouble("loads.beside")).isCloseTo(1, within(1e-12));
    }

    @Test
    void anEighthUnfoldsAndEveryCutLeavesAClosedSurface() {
        Frame frame = Runs.run(cheap("square-footing", "gap=1")).frames().get(0);
        Overlay.Interior interior = Overlay.Interior.of(frame).orElseThrow();
        Unfolded whole = Unfolded.whole(interior);
        assertThat(whole.mesh().cellCount()).isEqualTo(8 * frame.elementCount());

        for (double y : new double[] {0, 0.37, -0.5, 3}) {
            Cutaway cutaway = new Cutaway(interior, whole, new Cut(Optional.of(new Cut.Plane(Vec3.Y, y)), false));
            assertThat(enclosed(cutaway)).isCloseTo(4 * 1.25 * Math.min(4, 2 + y), within(1e-9));
        }
        double yielding = 8
                * Arrays.stream(interior.yielding())
                        .mapToDouble(whole.mesh()::volume)
                        .sum();
        assertThat(enclosed(new Cutaway(interior, whole, new Cut(Optional.empty(), true))))
                .isCloseTo(yielding, within(1e-9));

        Cutaway closed = new Cutaway(interior, whole, Cut.NONE);
        Frame shown = closed.frame("", Map.of());
        assertThat(shown.field("vx")).as("a mirror would change its sign").isEmpty();
        int[] rim = closed.contactRims().edges();
        assertThat(IntStream.range(0, rim.length / 2)
                        .mapToDouble(k -> shown.mesh()
                                .node(rim[2 * k])
                                .distanceTo(shown.mesh().node(rim[2 * k + 1])))
                        .sum())
                .isCloseTo(4, within(1e-9));
        assertThat(Vtu.of(Analyses.preview(example("square-footing"), new Cancellation()), frame)
                        .collect(Collectors.joining()))
                .contains("NumberOfCells=\"" + frame.elementCount() + "\"", "Name=\"sxy\"");
    }

    /** By the divergence theorem, which needs every polygon to face outwards. */
    private static double enclosed(Cutaway cutaway) {
        Mesh surface = cutaway.frame("", Map.of()).mesh();
        return IntStream.range(0, surface.cellCount())
                .mapToDouble(
                        cell -> surface.areaVector(cell).dot(surface.cornerPoints(cell)[0].plus(new Vec3(1, 2, 3))) / 3)
                .sum();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            square-footing | bodies.footing.moves=[x, z] | bodies.footing.moves | cuts this body
            square-footing | supports.diagonal.normal=x | supports.diagonal.normal | does not have this normal
            square-footing | supports.far.hold=[ux, uy] | supports.far.hold | hold all
            square-footing | pads.sole.to=[9, 9] | pads.sole | beyond the top
            square-footing | pads.sole.to=[2, 2] | loads.surcharge.at | has no area
            square-footing | solids.ground.to=[2, 3] | solids.ground.part | square plan
            square-footing | solids.ground.soils=sand | solids.ground.soils | sand
            square-footing | solids.ground.size=1e-5 | solids.ground.size | 2 million
            square-footing | loads.surcharge.at=sole | loads.surcharge | already held
            square-footing | loads.weight.direction=x | loads.weight.direction | not symmetric
            square-footing | loads.wet={type: pore-ratio, ru: 0.2} | loads.wet | not available
            square-footing | loads.bearing={type: resultant, body: footing} | loads.bearing | on-body
            square-footing | rho=-5 | soils.soil.c_gain | cannot be negative
            square-footing | analyses.collapse.method.indicator=dual | analyses.collapse.method | no choice
            strip-footing-3d | supports.far.at=ground | supports.far.at | not a face
            strip-footing-3d | pads.a={type: stretch, of: ground.edge4, to: 9} | pads.a.to | beyond the end
            strip-footing-3d | pads.a={type: rectangle, to: [1, 1]} | pads.a | lies on a block
            strip-footing | soils.soil.criterion=drucker-prager | soils.soil.criterion | three dimensions
            strip-footing | bodies.footing.moves=z | bodies.footing.moves | only x, y and turn
            """)
    void badInputIsRefusedWithItsPlace(String name, String change, String path, String cause) {
        assertRefused(example(name, change), path, cause);
    }

    @Test
    void badImportedGroundIsRefused() {
        assertRefused(Runs.model(CUBE.replace("at: mesh.top", "at: mesh.inner")), "loads.push", "inside the ground");
        assertRefused(
                Runs.model(CUBE.replace("cells: mesh.all", "cells: mesh.top")), "regions.block.cells", "tetrahedra");
        assertRefused(Runs.model(CUBE.replace("5 2 4 5 7", "5 1 2 4 8")), "mesh", "overlap");
    }

    private static void assertRefused(Model model, String path, String cause) {
        assertThatThrownBy(() -> Runs.run(model)).isInstanceOfSatisfying(InvalidModelException.class, fault -> {
            assertThat(fault.problems().get(0).path()).isEqualTo(path);
            assertThat(fault.problems().get(0).message()).contains(cause);
        });
    }
}
