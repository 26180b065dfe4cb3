package dev.brink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    @TempDir
    Path folder;

    private Invocation fit(String table, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("tests.csv"), table);
        return Invocation.of(
                (model, name, analysis, run) -> {},
                Stream.concat(Stream.of("fit", file.toString(), "--json"), Stream.of(options))
                        .toArray(String[]::new));
    }

    /** Both tables lie on τ = 10 √(1 + σ/25), whose circle about a pressure p has R² = 4 (p + 24). */
    @Test
    void testsOnAParabolaGiveItBack() throws IOException {
        for (Invocation fitted : List.of(
                fit("pressure;shear\n0;10\n31,25;15\n75;20\n200;30\n"),
                fit("11\t39\n39\t75\n96\t144\n171\t231\n", "--triaxial"))) {
            JsonNode outputs = fitted.json().get("outputs");
            assertThat(outputs.get("c0").asDouble()).isCloseTo(10, within(1e-3));
            assertThat(outputs.get("sigma_t").asDouble()).isCloseTo(25, within(1e-2));
            assertThat(outputs.get("m").asDouble()).isCloseTo(2, within(1e-3));
            assertThat(outputs.get("worst_miss").asDouble()).isLessThan(1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1;5|2;6|2;7, three different pressures",
        "1;5|2;-6|3;7, test 2 needs",
        "1;1;5|2;2;6|3;3;7, 3 columns",
        "1;5|2;|3;7|4;8, row 2",
    })
    void badTablesAreRefused(String table, String cause) throws IOException {
        Invocation refused = fit(table.replace('|', '\n'));
        assertThat(refused.exitCode()).isEqualTo(Cli.BAD_INPUT);
        assertThat(refused.err()).contains("tests.csv", cause);
    }
}
