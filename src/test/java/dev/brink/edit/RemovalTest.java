package dev.brink.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.ModelFile;
import dev.brink.model.Analysis;
import dev.brink.model.Model;
import dev.brink.model.Validator;
import dev.brink.model.shape.Expression;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemovalTest {
    @Test
    void whatHasNothingLeftToActOnGoesTooAndTheRestIsShortened() {
        Removal removal = Removal.of(ModelFile.open("tunnel").model(), List.of("regions.upper"));
        assertThat(removal.alsoRemoved()).containsExactly("loads.traffic");
        assertThat(removal.shortened()).containsExactlyInAnyOrder("supports.centre", "supports.far");
        assertThat(Validator.check(removal.model())).isEmpty();
    }

    @Test
    void aBodyTakesItsLoadAndThatLoadsAnalysisWithIt() {
        assertThat(Removal.of(ModelFile.open("retaining-wall").model(), List.of("bodies.wall"))
                        .alsoRemoved())
                .contains("loads.thrust", "analyses.collapse");
    }

    @Test
    void theUsersOfASoilOrAParameterAreKeptAndNamed() {
        Model tunnel = ModelFile.open("tunnel").model();
        assertThat(Removal.of(tunnel, List.of("soils.clay")).broken()).containsExactly("regions.lower");
        assertThat(Removal.of(tunnel, List.of("parameters.cover")).broken())
                .containsExactlyInAnyOrder("parameters.depth", "holes.bore");
    }

    @Test
    void partialFactorsStayWithTheirLoads() {
        Model model = Removal.of(ModelFile.open("hypar").model(), List.of("loads.weight", "anchors.west_north"))
                .model();
        assertThat(((Analysis.Path) Items.get(model, "analyses.snow")).combination())
                .containsExactly(new Expression("load_factor"));
        assertThat(model.members()).doesNotContainKey("guy1");
        assertThat(Validator.check(model)).isEmpty();
    }
}
