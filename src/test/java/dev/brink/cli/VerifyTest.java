package dev.brink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.brink.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyTest {
    /** Beam theory gives w = 40/3. */
    private static final String BEAM = "cantilever-shear --analysis linear | ";

    @TempDir
    Path folder;

    private static Invocation brink(String... arguments) {
        return Invocation.of((model, written, path, run) -> {}, arguments);
    }

    private Invocation verify(String catalogue) throws IOException {
        Path file = Files.writeString(folder.resolve("checks.txt"), catalogue);
        return brink("verify", "--json", "--catalogue", file.toString());
    }

    @Test
    void everyBuiltInCheckCanBeRun() {
        assertThat(Check.builtIn()).isNotEmpty().allSatisfy(check -> {
            Model model = check.open().model();
            assertThat(check.expected(model).size()).isPositive();
            assertThat(check.analysis().isEmpty() || model.analyses().containsKey(check.analysis()))
                    .isTrue();
        });
    }

    @Test
    void wordsChooseTheChecksAndThePageHoldsThem() throws IOException {
        Path page = folder.resolve("page.md");
        Invocation run = brink("verify", "cantilever-shear", "linear", "--markdown", page.toString());
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("13.333", "Beam theory", "1 of 1 checks passed");
        assertThat(page).content().contains("| cantilever-shear --analysis linear | w | 13.333 |");
        assertThat(brink("verify", "no-such-example").exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            w | 40/3 | 0.1%;    0; 0
            w | 10 | 1%;        1; 0.3333
            w | 13..14 | 0%;    0; 0
            w | 15..20 | 1%;    1; -0.0833
            u..w | 5 | 0%;      0; 0
            u..w | 16 | 0%;     1; -0.1667
            """)
    void theErrorIsTheDistanceBetweenResultAndReference(String check, int exitCode, double error) throws IOException {
        Invocation run = verify(BEAM + check + " | Theory");
        JsonNode finding = run.json().get("checks").get(0);
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(finding.get("passed").asBoolean()).isEqualTo(exitCode == 0);
        assertThat(finding.get("error").asDouble()).isCloseTo(error, within(1e-3));
    }

    @Test
    void anOutputThatIsNotThereFails() throws IOException {
        Invocation run = verify(BEAM + "limit_factor | 1 | 100% | Theory");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().get("checks").get(0).get("message").asText()).contains("limit_factor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            w | 1 | 1%;             checks.txt:2
            w | 1 | 0.01 | Theory;  percentage
            w | 0 | 1% | Theory;    zero
            w | LL | 1% | Theory;   'LL'
            """)
    void aBadLineIsNamed(String check, String reason) throws IOException {
        Invocation run = verify("# Mine\n" + BEAM + check);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.json().get("message").asText()).contains(reason);
    }
}
