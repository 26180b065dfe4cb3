package dev.brink.ui.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.ModelFile;
import dev.brink.model.Model;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SliderRangeTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "value: 12.7, unit: mm, min: 5, max: 25 | 6.3412 | 6.3",
                "value: 16, min: 4, max: 48 | 17.6 | 18",
                "value: 0, min: 0, max: 1 | 0.3049 | 0.3",
                "value: 1 cm, unit: mm, min: 0.5 cm, max: 2.54 cm | 99 | 25.4",
                "value: 2e-6, min: 1e-6, max: 9e-6 | 3.14e-6 | 3.1e-6"
            })
    void movesInRoundStepsOfTheParametersOwnUnit(String keys, double position, String text) {
        assertThat(range(keys).orElseThrow().text(position)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"value: 1", "value: 1, min: 2, max: 2", "value: oops, min: 0, max: 2"})
    void thereIsNoSliderWithoutASoundRange(String keys) {
        assertThat(range(keys)).isEmpty();
    }

    private static Optional<SliderRange> range(String keys) {
        Model model =
                ModelFile.parse("{brink: 1, parameters: {p: {" + keys + "}}}").model();
        return SliderRange.of(model, model.parameters().get("p"));
    }
}
