package dev.brink.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.analysis.Runs;
import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.io.Properties;
import dev.brink.io.saved.Origin;
import dev.brink.io.saved.Solved;
import dev.brink.io.saved.Specimens;
import dev.brink.model.Model;
import dev.brink.model.Validator;
import dev.brink.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final Model ROOF = Runs.example("hinged-roof", "n=4", "P=2 kN");

    private static String words(String page) {
        return page.replaceAll("(?s)<(style|svg|details).*?</\\1>", "")
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    @Test
    void givesTheInputsAsWorkedOutWithTheirUnitsAndOnlyTheAnalysisThatRan() {
        assertThat(words(Report.of(Specimens.solve(ROOF, "linear"))))
                .contains("Prepared", "Checked", "Answer Completed", "Net of loads and reactions")
                .contains("P 2000 N [2 kN]", "thickness 12.7 mm [t]", "E 3102.75 N/mm²", "to 5.729578° [0.1 rad]")
                .contains("force (0, 0, -500) N [(0, 0, -P/4)]", "A plane of symmetry", "Linear statics")
                .doesNotContain("arc-length");
    }

    @Test
    void aRunThatFellShortIsNoAnswerAndHasNoPlaceToSign() {
        Solved solved = Specimens.solve(Runs.with(ROOF, "analyses.path.max_steps=3"), "path");
        assertThat(solved.result().status()).isEqualTo(Status.INCOMPLETE);
        assertThat(words(Report.of(solved)))
                .contains("No answer: Hinged roof", "Do not design with this report", "which are not the answer")
                .doesNotContain("Signature", "Completed");
    }

    @Test
    void aUsersTextStaysTextAndThePageLoadsNothing() {
        String markup = "</title><script>alert('&')</script>";
        Solved plain = Specimens.solve(ROOF, "linear");
        Model model = ModelEdits.set(ModelEdits.set(ROOF, "title", markup), "notes", markup);
        model = ModelEdits.set(model, "parameters.t.description", markup);
        String page = Report.of(new Solved(new Origin(markup, markup, "linear", markup), model, plain.result()));
        assertThat(page).doesNotContain("<script").contains("&lt;script&gt;alert(&#39;&amp;&#39;)");
        assertThat(page).doesNotContainPattern("(src|href)=\"(?!data:)").doesNotContain("url(", "@import");
    }

    @ParameterizedTest
    @CsvSource({
        "strip-footing, in plane strain, '-0.5) kN/m ['",
        "circular-footing, swept about the y axis, '-0.7853982) kN ['",
        "square-footing, in three dimensions, '-0.125) kN ['"
    })
    void saysWhatTheGroundStandsForAndGivesForcesToMatch(String example, String idealisation, String force) {
        Solved solved = new Solved(
                Origin.now("test", "collapse"),
                Runs.example(example),
                Specimens.ofEverything().result());
        assertThat(Assumptions.of(solved).markup()).contains(idealisation, "no pore pressure");
        assertThat(words(new Inputs(solved).all().markup())).contains(force).doesNotContain("{ }");
    }

    @Test
    void aForceOnRoundGroundIsTypedInTheUnitThatItIsReportedIn() {
        Model footing = Runs.example("circular-footing");
        assertThat(Validator.scopeOf(Runs.with(footing, "loads.bearing.force=[0, -2 MN]")))
                .isNotNull();
        assertThatThrownBy(() -> Validator.scopeOf(Runs.with(footing, "loads.bearing.force=[0, -2 kN/m]")))
                .hasMessageContaining("must be a force, but");
    }

    /** Each of these files has every key of some part of the model. */
    @Test
    void everyItemOfEverySectionAppears() throws IOException {
        Solved everything = Specimens.ofEverything();
        List<Model> models = new ArrayList<>();
        Examples.names().forEach(name -> models.add(Examples.open(name).model()));
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/format-1"))) {
            files.forEach(file -> models.add(ModelFile.read(file).model()));
        }
        for (Model model : models) {
            for (String analysis : model.analyses().keySet()) {
                Solved solved = new Solved(Origin.now("test", analysis), model, everything.result());
                String inputs = new Inputs(solved).all().markup();
                assertThat(inputs).contains("<th>" + analysis + "</th>").doesNotContain("dev.brink", "[text=");
                assertThat(Assumptions.of(solved).markup()).contains(analysis);
                Properties.sections().stream()
                        .filter(section -> !Set.of("analyses", "references").contains(section.name()))
                        .flatMap(section -> model.section(section.name()).keySet().stream())
                        .forEach(name -> assertThat(inputs).contains("<th>" + name + "</th>"));
            }
        }
    }
}
