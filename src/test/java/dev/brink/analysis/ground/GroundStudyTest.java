package dev.brink.analysis.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.analysis.Analyses;
import dev.brink.ground.Strategy;
import dev.brink.mesh.Mesh;
import dev.brink.model.Analysis;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Method;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.Execution;
import dev.brink.numeric.Vec3;
import dev.brink.result.Field;
import dev.brink.result.Frame;
import dev.brink.result.Output;
import dev.brink.result.Overlay;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import dev.brink.result.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundStudyTest {
    private static final String QUICK = "analyses.collapse.max_cycles=2 & gap=0";

    @Test
    void everyCycleIsAFrameWithAllItsFields() {
        Result result = Runs.run("strip-footing", QUICK);

        assertThat(result.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(result.message()).contains("limit of 2 cycles", "Mean pressure: the ground collapses between");
        assertThat(result.frames()).hasSize(2).allSatisfy(frame -> {
            assertThat(frame.history()).containsOnlyKeys("elements", "lower", "upper", "gap");
            assertThat(frame.fields())
                    .map(field -> field.quantity().key())
                    .contains("slip", "dissipation", "speed", "yield", "sxx", "principal_angle", "indicator", "marked");
            for (Field field : frame.fields()) {
                int last = field.index(frame.mesh(), frame.mesh().cellCount() - 1, 2);
                assertThat(Arrays.stream(field.values())).hasSize(last + 1).allMatch(Double::isFinite);
            }
            assertThat(frame.overlays()).hasSize(4).hasAtLeastOneElementOfType(Overlay.Circles.class);
        });
        assertThat(result.frames().get(0).field("marked").orElseThrow().values())
                .contains(1.0);
        assertThat(result.frames().get(1).field("marked").orElseThrow().values())
                .containsOnly(0.0);
    }

    @Test
    void behindASmoothWallTheFieldsAreRankines() {
        Frame frame = Runs.run("retaining-wall", QUICK).frames().get(1);
        Mesh mesh = frame.mesh();
        int cell = IntStream.range(0, mesh.cellCount())
                .boxed()
                .min(Comparator.comparingDouble(
                        c -> Vec3.mean(mesh.cornerPoints(c)).distanceTo(new Vec3(0.2, -0.4, 0))))
                .orElseThrow();
        double depth = -mesh.node(mesh.corner(cell, 0)).y();
        ToDoubleFunction<String> value = key -> frame.field(key)
                .map(field -> field.values()[field.index(mesh, cell, 0)])
                .orElseThrow();

        assertThat(value.applyAsDouble("syy")).isCloseTo(-2 * depth, within(0.05));
        assertThat(value.applyAsDouble("principal_min")).isCloseTo(-6 * depth, within(0.1));
        assertThat(Math.abs(value.applyAsDouble("principal_angle"))).isCloseTo(90, within(3.0));
        assertThat(value.applyAsDouble("yield")).isCloseTo(1, within(0.02));
        assertThat(value.applyAsDouble("vx")).isPositive();
        assertThat(value.applyAsDouble("vy")).isPositive();
    }

    @Test
    void everyWordOfTheMethodNamesASetting() {
        for (Slot slot : RecordShape.of(Method.class).slots()) {
            Set<Strategy> strategies = new HashSet<>();
            for (String word : slot.key().words()) {
                Model model = Runs.example("vertical-cut", "analyses.collapse.method." + slot.name() + "=" + word);
                strategies.add(Strategies.of(
                        new Scope(model), ((Analysis.Collapse) model.analyses().get("collapse")).method()));
            }
            assertThat(strategies).hasSize(slot.key().words().length);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            retaining-wall | c=0.1 & phi=0 & loads.weight.direction=x     | fails under the fixed loads alone
            strip-footing  | phi=30 & gamma=1 & analyses.collapse.multiply=weight | never collapses
            strip-footing  | c=0 & phi=30                                 | collapses under any amount
            """)
    void someAnswersAreWordsAndNoNumber(String example, String changes, String words) {
        Result result = Runs.run(example, changes);

        assertThat(result.message()).contains(words);
        assertThat(result.outputs()).noneMatch(output -> output.role() == Output.Role.ANSWER);
    }

    @Test
    void doubtfulModelsAreWarnedOf() {
        assertThat(Runs.run("strip-footing", QUICK + " & phi=30 & reach=0.5").warnings())
                .singleElement()
                .asString()
                .contains("reaches 'supports.far'");
        assertThat(Runs.run("strip-footing", QUICK + " & gamma=1 & analyses.collapse.loads=bearing")
                        .warnings())
                .containsExactly("No gravity load acts, so the soil's unit weight is left out.");
    }

    @Test
    void aStoppedRunKeepsItsBounds() {
        Cancellation cancellation = new Cancellation();
        Result result = Analyses.run(
                Runs.example("strip-footing", "gap=0"), "", new Execution(1, cancellation), new RunListener() {
                    @Override
                    public void frame(Frame frame) {
                        cancellation.request();
                    }
                });

        assertThat(result.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(2 + Math.PI)
                .isBetween(
                        result.output("lower").orElseThrow(),
                        result.output("upper").orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            strip-footing    | phi=95                                   | soils.soil.phi: must be an angle of friction
            strip-footing    | B=-1                                     | regions.ground.size: must be greater than 0
            strip-footing    | rho=-5                                   | soils.soil.c_gain: it makes c -5.25 at (0, -1.25)
            strip-footing    | bodies.footing.moves=x, y                | bodies.footing.moves: the line of symmetry
            strip-footing    | supports.centre.normal=y                 | supports.centre.normal: the edge at
            strip-footing    | supports.far.hold=ux                     | supports.far.hold: the edge at
            strip-footing    | supports.far.at=ground                   | supports.far.at: ground is held along edges
            strip-footing    | loads.weight.direction=x                 | loads.weight.direction: it pulls across
            strip-footing    | loads.surcharge.at=ground.edge5          | loads.surcharge: 'bodies.footing' is already held
            strip-footing    | soils.soil.unit_weight=                  | soils.soil.unit_weight: is needed
            vertical-cut     | loads.weight.direction=-z                | loads.weight.direction: the ground lies in the xy
            vertical-cut     | gamma=0                                  | analyses.collapse
            inclined-footing | lines.base.through=0, 0; 9, 0            | lines.base: it runs outside the regions
            tunnel           | supports.far.at=upper.boundary           | supports.far.at: 'upper.boundary' runs inside the ground
            tunnel           | regions.upper.corners=0, 0; 0, -4; 9, -4; 9, 0 | regions.lower: it overlaps 'upper'
            """)
    void badInputIsRefusedWithItsPlace(String example, String changes, String message) {
        assertThatThrownBy(() -> Runs.run(example, changes))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageStartingWith(message);
    }
}
