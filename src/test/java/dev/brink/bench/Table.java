package dev.brink.bench;

import dev.brink.numeric.Numbers;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints Markdown a row at a time, with numbers to three figures. */
public final class Table {
    public Table(String... headings) {
        row((Object[]) headings);
        System.out.println("|---".repeat(headings.length) + "|");
    }

    public void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double number ? Numbers.format(number, 3) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
