package dev.brink.io.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.brink.analysis.Runs;
import dev.brink.result.Result;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatranTest extends FormatContract {
    private static final String END = packet(99, 0, 0);

    @Override
    String extension() {
        return ".neu";
    }

    @Override
    String strip(int n) {
        return packet(25, 0, 0, "A strip")
                + rows(
                        2 * n + 2,
                        k -> packet(
                                        1,
                                        k + 1,
                                        0,
                                        real(k / 2) + real(k % 2) + real(0),
                                        "1G       6       0       0  000000")
                                .stripTrailing())
                + rows(
                        n,
                        k -> packet(2, k + 1, 4, whole(4, 0, 7, 0), whole(2 * k + 1, 2 * k + 3, 2 * k + 4, 2 * k + 2))
                                .stripTrailing())
                + packet(21, 1, 2, "plaque", whole(8, 1))
                + END;
    }

    /** A block that is pressed from above, free on one side, and stands against two lines of symmetry. */
    private String block() {
        return strip(1).replace(
                        END,
                        boundary("1100", 1, 3)
                                + boundary("0110", 2, 1)
                                + boundary("0011", 3, 2)
                                + boundary("0000", 4, 3)
                                + END);
    }

    @Override
    Stream<byte[]> samples() {
        return Stream.of(bytes(block()));
    }

    @Override
    Stream<byte[]> boasts() {
        return Stream.of(bytes("25" + whole(0, 0, 99_999_999) + "\n"));
    }

    @Test
    void boundaryNumbersPoseACollapse() {
        Result result = Runs.run(Runs.with(read(block()).model(), "c=5", "phi=30"));
        // The unconfined strength, 2c tan(45° + φ/2).
        assertThat(Runs.output(result, "lower")).isCloseTo(10 * Math.sqrt(3), within(0.01));
        assertThat(Runs.output(result, "upper")).isCloseTo(10 * Math.sqrt(3), within(0.01));
    }

    @Test
    void whatIsNotTakenOverIsNamed() {
        assertThat(read(strip(1).replace(END, packet(7, 1, 1, "       0001000", real(5)) + END))
                        .warnings())
                .anyMatch(warning -> warning.contains("nodal forces"));
        assertRefused(strip(1).replace(" 2" + whole(1, 4), " 2" + whole(1, 8)), " 2" + whole(1, 8), "hexahedron");
    }

    private static String boundary(String nodes, int edge, int number) {
        return packet(6, 1, 1, "010" + "010000" + nodes + "0000 " + edge, real(number));
    }

    private static String packet(int type, int id, int variant, String... cards) {
        return String.format(Locale.ROOT, "%2d", type) + whole(id, variant, cards.length, 0, 0, 0, 0, 0) + "\n"
                + rows(cards.length, k -> cards[k]);
    }

    private static String whole(int... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> String.format(Locale.ROOT, "%8d", number))
                .collect(Collectors.joining());
    }

    private static String real(int number) {
        return String.format(Locale.ROOT, "%11d.0000", number);
    }
}
