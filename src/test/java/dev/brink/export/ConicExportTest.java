package dev.brink.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.analysis.Analyses;
import dev.brink.analysis.Runs;
import dev.brink.io.saved.Solved;
import dev.brink.io.saved.Specimens;
import dev.brink.model.Model;
import dev.brink.optimize.CbfReader;
import dev.brink.result.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConicExportTest {
    @TempDir
    Path folder;

    /** The wall is held up by its load, so there the multiplier is minimised and the static bound is the upper. */
    @ParameterizedTest
    @CsvSource({
        "strip-footing, phi=20, lower, upper",
        "retaining-wall, side=active, upper, lower",
        "circular-footing, phi=0, lower, upper"
    })
    void eachTheoremGivesItsBoundOnARefinedMesh(String example, String setting, String statics, String kinematics)
            throws IOException {
        Model model = Runs.example(example, setting, "gap=0.001");
        String name = Analyses.chosen(model, "");
        Solved solved = Specimens.solve(Runs.with(model, "analyses." + name + ".max_cycles=2"), name);
        Frame last = Runs.last(solved.result());
        for (boolean kinematic : List.of(false, true)) {
            Path file = folder.resolve("problem.cbf");
            Format.CBF.write(solved, Choices.usual(solved.result()).withKinematic(kinematic), file);
            assertThat(CbfReader.solve(Files.readString(file)).value(0))
                    .isCloseTo(last.history().get(kinematic ? kinematics : statics), withinPercentage(0.05));
        }
    }
}
