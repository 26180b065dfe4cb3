package dev.brink.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.io.Properties;
import dev.brink.model.Model;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Slot;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The property sheet lists what {@link Properties} lists, and enters it through {@link ModelEdits}. */
class EveryRecordTest {
    static List<String> examples() {
        return Examples.names();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyValueOfEveryItemIsEnteredAgainAsItIsShown(String example) {
        Model model = Examples.open(example).model();
        for (Slot section : Properties.sections()) {
            model.section(section.name()).keySet().forEach(name -> assertEditable(model, section.name() + "." + name));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"strip-footing", "channel-column"})
    void everyKindOfItemCanBeAddedAndEdited(String example) {
        Model model = Examples.open(example).model();
        for (Slot section : Properties.sections()) {
            List<String> kinds =
                    ModelEdits.kinds(section).stream().map(RecordShape::kind).toList();
            for (String kind : kinds.isEmpty() ? List.of("") : kinds) {
                assertEditable(ModelEdits.add(model, section, "added", kind), section.name() + ".added");
            }
        }
    }

    private static void assertEditable(Model model, String item) {
        assertThat(Properties.of(model, item)).as(item).isNotEmpty().allSatisfy(property -> {
            assertThat(Reading.of(model, property)).as(property.path()).isNotNull();
            if (!property.text().isBlank()) {
                assertThat(ModelEdits.set(model, property.path(), property.text()))
                        .as(property.path())
                        .isEqualTo(model);
            }
        });
    }
}
