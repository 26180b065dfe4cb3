package dev.brink.analysis.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import dev.brink.result.Result;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples against closed forms and published values, at a wide gap so as to be quick. */
class GroundExamplesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # Prandtl and Reissner: c·Nc + q·Nq.
            strip-footing    | B=3 & c=20 & q=10                | 112.83185
            strip-footing    | phi=20 & roughness=0             | 14.83471
            # Davis and Booker (1973), rough, ρB/c = 4.
            strip-footing    | rho=4                            | 9.130
            # γH/c lies between the published 3.7752 and 3.7776.
            vertical-cut     | H=5 & c=50 & gamma=20            | 1.8882
            # Rankine: γH²K/2 ± 2cH√K.
            retaining-wall   | H=4 & gamma=18 & c=5             | 501.28203
            retaining-wall   | H=4 & gamma=18 & side=active     | 48
            # Sliding on the base: cB/sin(lean).
            inclined-footing | lean=-40                         | 155.57238
            """)
    void boundsEncloseTheKnownAnswer(String example, String changes, double exact) {
        Result result = Runs.run(example, changes);

        Runs.assertBrackets(result, exact);
        assertThat(result.output("gap").orElseThrow()).isLessThanOrEqualTo(0.05);
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void anEccentricLoadIsACentralOneWithAMoment() {
        String oneMesh = "lean=0 & analyses.collapse.max_cycles=1 & ";
        Result eccentric = Runs.run("inclined-footing", oneMesh + "e=0.5");
        Result turned = Runs.run("inclined-footing", oneMesh + "loads.column.moment=-0.5");

        for (String bound : List.of("lower", "upper")) {
            assertThat(turned.output(bound).orElseThrow())
                    .isCloseTo(eccentric.output(bound).orElseThrow(), withinPercentage(0.05));
        }
        // Meyerhof's effective width is safe, and a central load is the best case.
        assertThat(eccentric.output("upper").orElseThrow()).isBetween(257.0, 514.0);
    }

    /** A block on a smooth floor, between a smooth platen and a free side, yields when σx and σy differ by 2c. */
    private static final String BLOCK = """
            brink: 1
            units: {length: m, force: kN}
            soils: {clay: {type: tresca, c: 10, unit_weight: 2}}
            regions: {block: {soil: clay, corners: [[500000, 100], [500001, 100], [500001, 102], [500000, 102]]}}
            supports:
              floor: {type: fixed, at: block.edge1, hold: uy}
              middle: {type: symmetry, at: block.edge4, normal: -x}
            loads:
              top: {type: surface, at: block.edge3, traction: [0, -1]}
              fluid: {type: surface, at: block.edge2, pressure: 7, gradient: [0, -2], origin: [500001, 102]}
              weight: {type: gravity}
            analyses: {squash: {type: collapse, multiply: top}}
            """;

    @Test
    void aBlockInAFluidOfItsOwnWeightYieldsAtTwiceItsStrength() {
        Model block = ModelFile.parse(BLOCK).model();
        Result squashed = Runs.run(block);

        Runs.assertBrackets(squashed, 27);
        Runs.assertBrackets(Runs.run(ModelEdits.set(block, "analyses.squash.sense", "minimise")), -13);
        Model cut = ModelEdits.set(block, "soils.clay.tensile_strength", "4");
        Runs.assertBrackets(Runs.run(ModelEdits.set(cut, "analyses.squash.sense", "minimise")), -4);
        assertThat(squashed.warnings()).singleElement().asString().contains("reaches 'supports.floor'");
    }
}
