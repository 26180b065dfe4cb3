package dev.brink.io.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.analysis.Runs;
import dev.brink.io.Examples;
import dev.brink.io.deck.DeckWriter;
import dev.brink.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeckWriterTest {
    private static final String PLATE = """
            title: "Two lines\\n*STEP"
            materials: {metal: {type: von-mises, E: 1e6, nu: 0.3, yield_stress: 200, hardening: 1e5, unit_weight: 1}}
            sections: {wall: {type: shell, material: metal, thickness: 0.05}}
            geometry:
              plate: {type: polygon, corners: [[0, 0, 0], [2, 0, 0], [2, 1, 0], [0, 1, 0]], section: wall, mesh: {divisions: [4, 2]}}
            ties: {cap: {at: plate.edge2}}
            supports:
              root: {type: fixed, at: plate.edge4}
              side: {type: prescribed, at: cap, uy: 0.0001}
            loads:
              weight: {type: gravity, factor: 0.1}
              wind: {type: pressure, at: plate, pressure: 0.04}
              push: {type: point, at: cap, force: [-1, 0, 0], moment: [0.01, 0, 0]}
            analyses:
              linear: {type: static}
              dead: {type: path, control: load, steps: 20, loads: weight, factor: 0.5}
              live: {type: path, control: load, steps: 20, loads: [wind, push], moves: [], after: dead, factor: 1.2}
              modes: {type: buckling, modes: 1, loads: push, moves: [], after: dead}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"linear, displacement_max", "live, displacement_max", "live, plastic_strain_max", "modes, factor_1"})
    void aWrittenDeckReadsBackToTheSameAnswer(String analysis, String output) throws IOException {
        Model model = Runs.model(PLATE);
        Path file = folder.resolve("plate.inp");
        DeckWriter.write(model, analysis, file);
        Model again = Imports.read(file).model();
        assertThat(again.units()).isEqualTo(model.units());
        assertThat(Runs.output(Runs.run(again), output))
                .isPositive()
                .isCloseTo(Runs.output(Runs.run(model, analysis), output), withinPercentage(1e-3));
    }

    @Test
    void aCurvedLineOfSymmetryIsNotHeldAboutItsNormal() throws IOException {
        Model roof = Examples.open("scordelis-lo").model();
        Path file = folder.resolve("roof.inp");
        assertThat(DeckWriter.write(roof, "", file)).singleElement().asString().contains("normal");
        // Node 2 is at the middle of the free edge, where the normal is nearer to z than to x.
        assertThat(Files.readAllLines(file)).contains("2, 4, 4, 0.").doesNotContain("2, 6, 6, 0.");
        assertThat(Runs.output(Runs.run(Imports.read(file).model()), "displacement_max"))
                .isCloseTo(Runs.output(Runs.run(roof), "displacement_max"), withinPercentage(0.5));
    }

    @Test
    void whatADeckCannotSayIsRefusedAndNothingIsWritten() {
        Model sprung = Runs.model(
                PLATE.replace("type: prescribed, at: cap, uy: 0.0001", "type: spring, at: cap, stiffness: [1, 1, 1]"));
        assertThatThrownBy(() -> DeckWriter.write(sprung, "", folder.resolve("plate.inp")))
                .hasMessageContaining("supports.side");
        assertThat(folder).isEmptyDirectory();
    }
}
