package dev.brink.ui.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RasterViewportTest extends ViewportContract {
    @Override
    BackEnd newBackEnd() {
        return BackEnd.choose("", () -> false);
    }

    @Test
    void isChosenWhereThereIsNo3dOrOnRequest() {
        assertThat(viewport.backEndName()).isEqualTo("raster");
        assertThat(BackEnd.choose("raster", () -> true).name()).isEqualTo("raster");
    }
}
