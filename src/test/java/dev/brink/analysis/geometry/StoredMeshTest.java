package dev.brink.analysis.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.brink.analysis.Analyses;
import dev.brink.analysis.Runs;
import dev.brink.io.ModelFile;
import dev.brink.io.TextFiles;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.result.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredMeshTest {
    private static final String STRIP = TextFiles.read(Path.of("src/test/resources/format-1/stored-mesh.brink.yaml"));
    private static final String MESH = STRIP.substring(STRIP.indexOf("mesh:\n"));

    private static Model strip(String... settings) {
        return Runs.with(ModelFile.parse(STRIP).model(), settings);
    }

    @Test
    void isSavedAsItWasWritten() {
        assertThat(ModelFile.format(strip())).isEqualTo(STRIP);
        assertThat(strip("materials.steel.E=2").mesh()).isEqualTo(strip().mesh());
    }

    @Test
    void nodalLoadsOnMixedCellsPassThePatchTest() {
        // PL/EA
        assertThat(Runs.output(Runs.run(strip()), "u")).isCloseTo(2 / (1000 * 0.1), within(1e-10));
    }

    @Test
    void cellsServeAsGround() {
        Result result = Runs.run(Runs.model("""
                soils: {clay: {type: tresca, c: 3}}
                regions: {block: {soil: clay, cells: mesh.strip}}
                supports: {bed: {type: rigid, at: mesh.base, roughness: 0}}
                loads: {push: {type: surface, at: mesh.top, pressure: 1}}
                analyses: {crush: {type: collapse, multiply: push}}
                """ + MESH.replace("2 2 3 6", "2 2 6 3")));
        // The unconfined strength is 2c.
        assertThat(Runs.output(result, "lower")).isCloseTo(6, within(1e-3));
        assertThat(Runs.output(result, "upper")).isCloseTo(6, within(1e-3));
    }

    @Test
    void edgesServeAsATrussWithNoCells() {
        Result result = Runs.run(Runs.model("""
                members: {bars: {type: truss, at: mesh.bars, stiffness: 100}}
                supports:
                  feet: {type: fixed, at: mesh.feet, hold: [ux, uy, uz]}
                  plane: {type: fixed, at: mesh.top, hold: uz}
                loads: {weight: {type: point, at: mesh.top, force: [0, -9, 0]}}
                analyses: {linear: {type: static}}
                mesh:
                  nodes: |
                    1 -4 0 0
                    2 0 3 0
                    3 4 0 0
                  groups: {bars: {edges: 1-2-3}, feet: {nodes: 1 3}, top: {nodes: 2}}
                """));
        // PL / (2 EA sin²α)
        assertThat(Runs.output(result, "displacement_max")).isCloseTo(9 * 5 / (2 * 100 * 0.36), within(1e-9));
    }

    @Test
    void aBareMeshShowsButDoesNotRun() {
        Model bare = Runs.model(MESH);
        assertThat(Analyses.preview(bare, new Cancellation()).parts()).containsKey("mesh.root");
        assertThatThrownBy(() -> Runs.run(bare)).hasMessageContaining("add an imported patch");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "3 2 6 5; 3 2 6 9; there is no number 9 among 7",
                "3 2 6 5; 4 2 6 5; must be row 3",
                "3 2 6 5; 3 2 6 6; different nodes",
                "3 2 6 5; 3 1 2 3; cell 3 at (1, 0, 0) has no area",
                "1 1 2 5 4; 1 1 2 4 5; is not convex",
                "2 1 0 0; 2 1,5 0 0; decimal comma",
                "cells: 1..3; cells: 3..1; runs upwards",
                "nodes: 1}; nodes: 7}; no patch has any of 'mesh.corner'",
                "cells: mesh.strip; cells: mesh.root; not a group of the mesh's cells",
                "[0.5, 0.5]; [1]; one for each of the group's 2"
            })
    void faultsAreNamed(String sound, String faulty, String message) {
        assertThatThrownBy(() ->
                        Runs.run(ModelFile.parse(STRIP.replace(sound, faulty)).model()))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageContaining(message);
    }
}
