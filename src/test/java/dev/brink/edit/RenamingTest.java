package dev.brink.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.edit.draw.Drawing;
import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.io.Properties;
import dev.brink.model.Analysis;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.Validator;
import dev.brink.model.shape.Expression;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenamingTest {
    static List<String> examples() {
        return Examples.names();
    }

    /** If any reference were missed, the validator would find it dangling. */
    @ParameterizedTest
    @MethodSource("examples")
    void everyItemOfEveryExampleCanBeRenamedAndRenamedBack(String example) {
        Model original = ModelFile.open(example).model();
        List<String> items = Properties.sections().stream()
                .flatMap(section -> Items.in(original, section.name()).stream())
                .toList();
        Model renamed = original;
        for (int k = 0; k < items.size(); k++) {
            renamed = Renaming.rename(renamed, items.get(k), "new" + k).model();
        }
        assertThat(Validator.check(renamed)).isEmpty();
        assertThat(new Drawing(renamed).bounds()).isEqualTo(new Drawing(original).bounds());
        for (int k = 0; k < items.size(); k++) {
            renamed = Renaming.rename(renamed, Items.section(items.get(k)) + ".new" + k, Items.name(items.get(k)))
                    .model();
        }
        assertThat(ModelFile.format(renamed)).isEqualTo(ModelFile.format(original));
    }

    @Test
    void unitsExponentsAndLongerNamesAreNotTakenForTheParameter() {
        Model model = Sketches.parse("parameters: {m: 2, e: 3, mm2: 5 m, a: 1e3*e + m*mm2, b: 'max(m,e)'}");
        model = Renaming.rename(Renaming.rename(model, "parameters.m", "mass").model(), "parameters.e", "gap")
                .model();
        assertThat(model.parameters().values().stream().map(Parameter::value))
                .containsExactly("2", "3", "5 m", "1e3*gap + mass*mm2", "max(mass,gap)");
    }

    @Test
    void limitStatesFollowMonitorsAndMembers() {
        Model hypar = ModelEdits.set(
                ModelFile.open("hypar").model(), "analyses.reliability.limit_states", "g = 1 - force_edges_use");
        var analysis = (Analysis.Reliability)
                Items.get(Renaming.rename(hypar, "members.edges", "hem").model(), "analyses.reliability");
        assertThat(analysis.limitStates()).containsValue(new Expression("1 - force_hem_use"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "phi", "pi", "sqrt", "a-b", "2c", "a.b"})
    void aNameThatCannotServeIsRefused(String name) {
        Model model = ModelFile.open("strip-footing").model();
        assertThatThrownBy(() -> Renaming.rename(model, "parameters.c", name))
                .isInstanceOf(InvalidModelException.class);
    }
}
