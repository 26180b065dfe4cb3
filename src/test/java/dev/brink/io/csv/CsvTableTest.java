package dev.brink.io.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.brink.model.InvalidModelException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
    private static final String PLAIN = "w,load\n0,0\n0.5,1250.25\n-1.5,0.003\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLAIN,
                "w;load\r\n0;0\r\n0,5;1250,25\r\n-1,5;0,003",
                "sep=;\nw;load;;\n0;0;;\n;;;\n0,5;1.250,25;;\n−1,5;3e-3;;\n",
                "w,load\r0,0\r\"0,5\",\"1 250,25\"\r\"-1,5\",\"0,003\"\r",
                "\"w\", \"load\"\n0, 0\n+.5, \"1,250.25\"\n-1.5, 3E-03\n",
                "w\tload\n0\t0\n0,5\t1\u00A0250,25\n-1,5\t0,003\n",
                "# w  load\n 0.0D+00  0.0D+00\n# again\n 5.0d-01  0.125025+004\n-1.5D0\t3.0D-3\n",
                "w load\n0 0\n0,5 1250,25\n-1,5 0,003\n",
                "Test of a 5\" panel, 3 May\nWidth;10\nSpan;2;Depth;4\n\nw;load\n0;0\n0,5;1'250,25\n-1,5;0,003\nEnd of test\n",
                "time|w|note|load\n12:00|0||0\n12:01|0.5|\"a|b\nc\"|1250.25\n12:02|-1.5|crack|0.003\n"
            })
    void theSameTableHoweverItIsSaved(String text) {
        assertThat(CsvTable.parse(text).columns())
                .containsExactly(
                        new CsvTable.Column("w", List.of(0.0, 0.5, -1.5)),
                        new CsvTable.Column("load", List.of(0.0, 1250.25, 0.003)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void inAnyEncoding(String charset) throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.csv"), "Flèche;Kraft\n[µm];kN\n1,5;2\n", Charset.forName(charset));
        assertThat(CsvTable.read(file).columns())
                .containsExactly(
                        new CsvTable.Column("Flèche (µm)", List.of(1.5)),
                        new CsvTable.Column("Kraft (kN)", List.of(2.0)));
    }

    @Test
    void aGapStaysInItsRow() {
        List<CsvTable.Column> columns =
                CsvTable.parse("1.5,,3\n4,5,#N/A\n7,8\n").columns();
        assertThat(columns).extracting(CsvTable.Column::name).containsExactly("Column 1", "Column 2", "Column 3");
        assertThat(columns.get(1).values()).containsExactly(Double.NaN, 5.0, 8.0);
        assertThat(columns.get(2).values()).containsExactly(3.0, Double.NaN, Double.NaN);
    }

    @Test
    void whatIsLeftOutIsSaid() {
        CsvTable table = CsvTable.parse("Rig 2\nid;w;load;gauge\n#1;1;2;5 mm\n#2;3;4;6 mm\nTotal;4;6\n");
        assertThat(table.columns().get(0).values()).containsExactly(1.0, 3.0);
        assertThat(table.notes())
                .containsExactly(
                        "The numbers start on line 3.",
                        "Line 5 and what follows is left out.",
                        "Not numbers, so left out: 'id', 'gauge'.");
    }

    static Stream<Arguments> doubtful() {
        return Stream.of(
                Arguments.of("w,load\n0,5,12,5\n", 2, "if some commas are decimal"),
                Arguments.of("w\n0,5\n1,5\n", 2, "if some commas are decimal"),
                Arguments.of("w,load\n0.5,999\n1.5,1,200\n2.5,800\n", 3, "3 cells"),
                Arguments.of("w;load\n1;1.250\n2;2.500\n", 2, "a decimal or thousands"),
                Arguments.of("w\tload\n1\t1,250\n", 2, "a decimal or thousands"),
                Arguments.of("w;load\n0,5;1\n0.7;2\n", 3, "another decimal mark than '0,5' on line 2"),
                Arguments.of("w;load\n1.O;1\n2;2\n3;3\n", 2, "'1.O' in column 1 is not a number"),
                Arguments.of("w;load\n#DIV/0!;1\n2;2\n3;3\n", 2, "'#DIV/0!' in column 1"),
                Arguments.of("w;load\nca. 1;1\n2;2\n3;3\n", 2, "'ca. 1' in column 1"),
                Arguments.of("w;load\n1;1\n2;2\n3;3 kN\n", 4, "'3 kN' in column 2 is not a number"),
                Arguments.of("w;load\n1;1\nw;load\n2;2\n", 3, "'w' in column 1"),
                Arguments.of("1 2 3\n4 6\n7 8 9\n", 2, "write NaN"),
                Arguments.of("1;1e999\n", 1, "too large"),
                Arguments.of("only words\n", 0, "no two columns"),
                Arguments.of("", 0, "no two columns"),
                Arguments.of("1;".repeat(600), 1, "limit of 500 columns"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void whatIsDoubtfulIsRefusedWithItsLineAndCause(String text, int line, String cause) {
        assertThatThrownBy(() -> CsvTable.parse(text)).isInstanceOfSatisfying(InvalidModelException.class, refusal -> {
            assertThat(refusal.problems().get(0).line()).isEqualTo(line);
            assertThat(refusal).hasMessageContaining(cause);
        });
    }

    @Test
    void aDamagedFileGivesATableOrARefusal() {
        Random random = new Random(7);
        String alphabet = "0123456789.,;\t \"\n\r-+eD#|−\0x";
        List<String> seeds = List.of(PLAIN, "T\n\"a\nb\";c\nmm;N\n1,5;2.000,5\n3;4D+1\n", "a b\n1.0-100 2\n3 4\n");
        int tables = 0;
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder(seeds.get(trial % seeds.size()));
            for (int change = random.nextInt(5); change >= 0; change--) {
                int at = random.nextInt(text.length());
                String inserted = String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())));
                text.replace(at, at + random.nextInt(3), inserted.repeat(random.nextInt(20) == 0 ? 700 : 1));
            }
            try {
                List<CsvTable.Column> columns = CsvTable.parse(text.toString()).columns();
                assertThat(columns)
                        .hasSizeGreaterThan(1)
                        .allSatisfy(column -> assertThat(column.values())
                                .hasSameSizeAs(columns.get(0).values())
                                .noneMatch(value -> value.isInfinite()));
                tables++;
            } catch (InvalidModelException refusal) {
                assertThat(refusal.problems().get(0).line())
                        .isBetween(0, (int) text.toString().lines().count());
            }
        }
        assertThat(tables).isBetween(500, 4500);
    }
}
