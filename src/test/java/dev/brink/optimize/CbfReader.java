package dev.brink.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.numeric.Execution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads as much of the Conic Benchmark Format as Brink writes, by the manual and not by the writer. */
public final class CbfReader {
    private final ConicProblem.Builder builder = ConicProblem.builder();
    private final Affine objective = new Affine();
    private final Map<String, Affine> entries = new HashMap<>();
    private final List<String[]> domains = new ArrayList<>();
    private final Iterator<String[]> lines;
    private boolean maximise;
    private int matrices;

    private CbfReader(String text) {
        lines = text.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split(" ", -1))
                .iterator();
    }

    public static Solution solve(String text) {
        return InteriorPoint.solve(new CbfReader(text).read(), Settings.DEFAULT, Execution.serial(), progress -> {});
    }

    private ConicProblem read() {
        while (lines.hasNext()) {
            read(lines.next()[0], lines.next());
        }
        int first = 0;
        for (String[] domain : domains) {
            Affine[] rows = IntStream.range(first, first + Integer.parseInt(domain[1]))
                    .mapToObj(row -> entry(row + ""))
                    .toArray(Affine[]::new);
            switch (domain[0]) {
                case "L=" -> Stream.of(rows).forEach(builder::requireZero);
                case "L+" -> Stream.of(rows).forEach(builder::requireNonNegative);
                case "Q" -> builder.requireNormAtMost(rows[0], Arrays.copyOfRange(rows, 1, rows.length));
                default -> throw new AssertionError(domain[0]);
            }
            first += rows.length;
        }
        for (int k = 0; k < matrices; k++) {
            builder.requireSemidefinite(
                    entry(k + " 0 0"),
                    entry(k + " 1 1"),
                    entry(k + " 2 2"),
                    entry(k + " 1 0"),
                    entry(k + " 2 1"),
                    entry(k + " 2 0"));
        }
        return maximise ? builder.maximise(objective) : builder.minimise(objective);
    }

    private void read(String keyword, String[] header) {
        switch (keyword) {
            case "VER" -> assertThat(header).containsExactly("3");
            case "OBJSENSE" -> maximise = header[0].equals("MAX");
            case "VAR" -> each(header[1], row -> builder.addVariables(Integer.parseInt(row[1])));
            case "PSDCON" -> each(header[0], row -> matrices++);
            case "CON" -> each(header[1], domains::add);
            case "OBJACOORD" -> each(header[0], row -> objective.add(value(row), Integer.parseInt(row[0])));
            case "OBJBCOORD" -> objective.addConstant(value(header));
            case "ACOORD" -> each(header[0], row -> entry(row[0]).add(value(row), Integer.parseInt(row[1])));
            case "BCOORD" -> each(header[0], row -> entry(row[0]).addConstant(value(row)));
            case "HCOORD" ->
                each(header[0], row -> entry(row[0], row[2], row[3]).add(value(row), Integer.parseInt(row[1])));
            case "DCOORD" ->
                each(header[0], row -> entry(row[0], row[1], row[2]).addConstant(value(row)));
            default -> throw new AssertionError(keyword);
        }
    }

    private void each(String count, Consumer<String[]> action) {
        IntStream.range(0, Integer.parseInt(count)).forEach(i -> action.accept(lines.next()));
    }

    private Affine entry(String... indices) {
        return entries.computeIfAbsent(String.join(" ", indices), key -> new Affine());
    }

    private static double value(String[] row) {
        return Double.parseDouble(row[row.length - 1]);
    }
}
