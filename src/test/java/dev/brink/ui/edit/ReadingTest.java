package dev.brink.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import dev.brink.io.Properties;
import dev.brink.io.Property;
import dev.brink.model.Model;
import dev.brink.ui.state.ItemPaths;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sections.skin.thickness | 2*t       | = 25.4 mm
            sections.skin.thickness | 0.5 m     | = 500 mm
            sections.skin.thickness | 1e-3      | mm
            geometry.roof.to        | pi/2 rad  | = 90 °
            geometry.roof.origin    | 0, 1e3, t | mm
            geometry.roof.origin    | 0, 1 m, 0 | ''
            sections.skin.material  | t         | ''
            parameters.t.value      | 2 cm      | ''
            """)
    void aFieldNeverShowsAUnitThatItsTextIsNotIn(String path, String text, String expected) {
        Model model = ModelEdits.set(Examples.open("hinged-roof").model(), path, text);
        Property property = Properties.of(model, ItemPaths.owner(path)).stream()
                .filter(field -> field.path().equals(path))
                .findFirst()
                .orElseThrow();
        assertThat(Reading.of(model, property)).isEqualTo(expected);
    }
}
