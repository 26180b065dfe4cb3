package dev.brink.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.io.saved.Solved;
import dev.brink.io.saved.Specimens;
import dev.brink.render.ColourMap;
import dev.brink.render.Ink;
import dev.brink.render.figure.Look;
import dev.brink.render.figure.Size;
import dev.brink.render.plot.Plotted;
import dev.brink.result.Chart;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class FormatTest {
    private static final Solved SOLVED = Specimens.ofEverything();
    private static final Choices USUAL = Choices.usual(SOLVED.result());

    @TempDir
    Path folder;

    private Path write(Format format, Choices choices) throws IOException {
        Path file = folder.resolve(format.usualName());
        format.write(SOLVED, choices, file);
        return file;
    }

    @Test
    void aGridGivesEachCornerItsOwnPointWithTheValuesOfItsNode() throws Exception {
        Document grid = xml(write(Format.VTU, USUAL));
        assertThat(text(grid, "//Piece/@NumberOfPoints")).isEqualTo("7");
        assertThat(reals(grid, "PointData", "corner")).containsExactly(0, 1, 2, 3, 4, 5, 6);
        assertThat(reals(grid, "CellData", "cell")).containsExactly(0, 1);
        assertThat(reals(grid, "FieldData", "w")).containsExactly(2.5);
        // The second cell is the triangle of nodes 1, 4 and 2.
        assertThat(reals(grid, "Points", "Points")).endsWith(1, 0, 0, 2, 0, 0.5, 1, 1, 0);
        assertThat(reals(grid, "PointData", "displacement_vector")).endsWith(0.06, 0.07, 0.08);
        assertThat(data(grid, "Cells", "types")).isEqualTo(ByteBuffer.wrap(new byte[] {9, 5}));
        assertThat(data(grid, "Cells", "offsets").asIntBuffer()).isEqualTo(IntBuffer.wrap(new int[] {4, 7}));
    }

    @Test
    void aSeriesListsEveryFrameByAPathThatLeadsToIt() throws Exception {
        Path file = folder.resolve("R&D.pvd");
        Format.PVD.write(SOLVED, USUAL, file);
        Document series = xml(file);
        assertThat(text(series, "count(//DataSet)")).isEqualTo("2");
        Document second = xml(folder.resolve(text(series, "//DataSet[@timestep=2]/@file")));
        assertThat(reals(second, "FieldData", "lambda")).containsExactly(1);
    }

    @Test
    void aSeriesLeavesNoFrameOfAnEarlierRunAndTouchesNothingElse() throws IOException {
        Path frames = Files.createDirectory(folder.resolve("run-frames"));
        Path earlier = Files.createFile(frames.resolve("frame-0003.vtu"));
        Path users = Files.createFile(frames.resolve("frame-0003-clipped.vtu"));
        Format.PVD.write(SOLVED, USUAL, folder.resolve("run.pvd"));
        assertThat(earlier).doesNotExist();
        assertThat(users).exists();
    }

    @Test
    void aPlotIsXmlInWhichWordsStayWords() throws Exception {
        assertThat(text(xml(write(Format.SVG, USUAL)), "count(//text[.='Deflection <b> (mm)'])"))
                .isEqualTo("1");
    }

    @Test
    void theNamesOfCurvesAreNeitherSplitNorTakenForFormulas() throws IOException {
        Chart chart = new Chart(
                "",
                Specimens.W,
                Specimens.LAMBDA,
                List.of(new Chart.Curve("a, \"b\"", "w", "lambda")),
                List.of(new Chart.Points("=1+1", List.of(-1.0), List.of(2.0))));
        assertThat(write(
                        Format.CSV,
                        USUAL.with(new Plotted(chart, SOLVED.result().frames(), List.of()))))
                .hasContent("curve,Deflection <b> (mm),Load factor\n\"a, \"\"b\"\"\",2.5,1.0\n'=1+1,-1.0,2.0\n");
    }

    @ParameterizedTest
    @CsvSource({"200, 200", "1237, 811"})
    void aPictureHasTheSizeThatWasAskedFor(int width, int height) throws IOException {
        BufferedImage image = ImageIO.read(
                write(Format.PNG, USUAL.with(new Size(width, height))).toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
        assertThat(image.getRGB(width - 1, height / 2)).isEqualTo(Ink.of(false).paper());
        assertThat(image.getRGB(width * 2 / 5, height / 2))
                .isNotEqualTo(Ink.of(false).paper());
    }

    @Test
    void anAnimationHasEachFrameInTheColoursOfItsLegend() throws IOException {
        Path file = write(Format.GIF, USUAL.with(new Size(600, 300)));
        try (ImageInputStream stream = ImageIO.createImageInputStream(file.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(stream).next();
            reader.setInput(stream);
            assertThat(reader.getNumImages(true)).isEqualTo(2);
            int[] pixels = reader.read(1).getRGB(0, 0, 600, 300, null, 0, 600);
            assertThat(pixels[600 * 150]).isEqualTo(Ink.of(false).paper());
            int yellow = ColourMap.SEQUENTIAL.at(1);
            assertThat(Arrays.stream(pixels)
                            .anyMatch(pixel -> IntStream.of(0, 8, 16)
                                    .allMatch(shift ->
                                            Math.abs(((pixel >> shift) & 255) - ((yellow >> shift) & 255)) < 10)))
                    .isTrue();
        }
    }

    @Test
    void whatARunDoesNotHaveIsRefusedAndLeavesNoFile() {
        Look misspelt = Look.usual(SOLVED.result().outline().motion(), "cornr");
        assertThatThrownBy(() -> write(Format.PNG, USUAL.with(misspelt))).hasMessageContaining("'corner'");
        assertThatThrownBy(() -> write(Format.VTU, USUAL.withFrame(3))).hasMessageContaining("the run has 2");
        assertThatThrownBy(() -> write(Format.CBF, USUAL)).isInstanceOf(Refusal.class);
        assertThat(folder).isEmptyDirectory();
    }

    private static Document xml(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    }

    private static String text(Document document, String path) throws Exception {
        return XPathFactory.newInstance().newXPath().evaluate(path, document);
    }

    private static ByteBuffer data(Document grid, String part, String name) throws Exception {
        String encoded = text(grid, "//" + part + "/DataArray[@Name='" + name + "']");
        ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(encoded)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(bytes.getInt()).isEqualTo(bytes.remaining());
        return bytes;
    }

    private static double[] reals(Document grid, String part, String name) throws Exception {
        ByteBuffer bytes = data(grid, part, name);
        double[] values = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        return values;
    }
}
