package dev.brink.io.deck;

import dev.brink.io.foreign.Names;
import dev.brink.numeric.Numbers;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a deck that is being written. */
final class DeckText {
    /** With a sign, a point and an exponent, these fill the twenty characters that CalculiX reads of a number. */
    private static final int DIGITS = 13;

    private final StringBuilder text = new StringBuilder();
    private final Names names = new Names("NALL");

    /** A keyword, or a row of data. */
    void line(Object... fields) {
        text.append(Stream.of(fields).map(DeckText::field).collect(Collectors.joining(", ")))
                .append('\n');
    }

    /** A new set of nodes, by their indices. Gives its name. */
    String nodeSet(String wanted, int[] nodes) {
        String name = name(wanted);
        line("*NSET", "NSET=" + name);
        for (int start = 0; start < nodes.length; start += 10) {
            line(Arrays.stream(nodes, start, Math.min(start + 10, nodes.length))
                    .mapToObj(node -> node + 1)
                    .toArray());
        }
        return name;
    }

    /** Names in a deck are ASCII, and mean the same in either case. */
    String name(String wanted) {
        String plain = wanted.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9_]", "_");
        return names.unique(plain.substring(0, Math.min(plain.length(), 60)));
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String field(Object value) {
        if (!(value instanceof Double number)) {
            return value.toString();
        }
        String digits = Numbers.format(number, DIGITS);
        return digits.contains(".") || digits.contains("e") ? digits : digits + ".";
    }
}
