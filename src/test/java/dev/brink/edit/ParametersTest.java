package dev.brink.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.model.Load;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.Scope;
import dev.brink.model.Section;
import dev.brink.model.Validator;
import dev.brink.model.shape.Expression;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParametersTest {
    private static final Model MODEL = Sketches.parse("""
            sections: {sheet: {type: shell, material: steel, thickness: 12 mm}}
            materials: {steel: {type: elastic, E: 2.1e8, nu: 0.3}}
            loads: {tip: {type: edge, at: [], force: ['max(1, 2)', 0, -3]}}
            """);

    @Test
    void aNumberKeepsItsUnitAndItsValue() {
        Edit edit = Parameters.extract(
                MODEL, Parameters.literals(MODEL, "sections.sheet.thickness").get(0));
        Parameter thickness = (Parameter) Items.get(edit.model(), edit.item());
        assertThat(List.of(thickness.value(), thickness.unit())).containsExactly("12", "mm");
        assertThat(new Scope(edit.model())
                        .number(((Section.Shell) Items.get(edit.model(), "sections.sheet")).thickness()))
                .isCloseTo(0.012, within(1e-15));
        assertThat(Parameters.literals(edit.model(), "sections.sheet.thickness"))
                .isEmpty();
    }

    @Test
    void oneComponentOfAVectorIsTakenAndTheOthersStay() {
        Model model = Parameters.extract(
                        MODEL, Parameters.literals(MODEL, "loads.tip.force").get(2))
                .model();
        assertThat(((Load.Edge) Items.get(model, "loads.tip"))
                        .force().components().stream().map(Expression::text))
                .containsExactly("max(1, 2)", "0", "tip_z");
        Parameter uncertain = (Parameter)
                Items.get(Parameters.uncertain(model, "parameters.tip_z").model(), "parameters.tip_z");
        assertThat(uncertain.distribution()).isEqualTo("normal");
        assertThat(uncertain.sd()).isEqualTo(new Expression("0.3"));
    }

    @Test
    void aDecimalCommaInAListIsRefusedRatherThanReadAsTwoValues() {
        Model hypar = ModelFile.open("hypar").model();
        assertThatThrownBy(() -> ModelEdits.set(hypar, "analyses.snow.combination", "1,5"))
                .hasMessageContaining("decimals with a point");
    }

    @Test
    void theLibraryIsSoundAndSaysThatItsValuesAreTypical() {
        Model model = ModelEdits.blank();
        for (String section : List.of("materials", "sections", "soils")) {
            for (String item : Library.items(section)) {
                model = Library.take(model, item).model();
                assertThat(model.notes()).startsWith("Typical values").contains(Items.name(item));
            }
        }
        assertThat(Validator.check(model)).isEmpty();
    }
}
