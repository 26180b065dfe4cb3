package dev.brink.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem in the Conic Benchmark Format, version 3, as MOSEK's manual sets it out. All variables are free. The rows
 * are the equalities and then the linear and quadratic cones; semidefinite cones are matrix constraints.
 */
public final class Cbf {
    /** The place in the lower triangle of each row of a semidefinite cone. */
    private static final List<String> ENTRIES = List.of("0 0", "1 1", "2 2", "1 0", "2 1", "2 0");

    /** A row of the problem, by the indices that stand before and after a variable's, and what to divide it by. */
    private record Row(AffineMap map, int row, int number, String entry, double divisor) {
        int terms() {
            return map.start()[row + 1] - map.start()[row];
        }

        Stream<String> coefficients() {
            return IntStream.range(map.start()[row], map.start()[row + 1])
                    .mapToObj(e -> number + " " + map.columns()[e] + entry + " " + map.values()[e] / divisor);
        }

        double constant() {
            return map.constant()[row] / divisor;
        }
    }

    private final ConicProblem problem;
    private final List<String> domains = new ArrayList<>();
    private final List<Row> scalars = new ArrayList<>();
    private final List<Row> matrices = new ArrayList<>();

    private Cbf(ConicProblem problem) {
        this.problem = problem;
        if (problem.equalityCount() > 0) {
            addDomain("L=", problem.equalities, 0, problem.equalityCount());
        }
        IntStream.range(0, problem.coneCount()).forEach(this::addCone);
    }

    /** The lines of the file, with their ends. There are none where the format has no word for one of the cones. */
    public static Optional<Stream<String>> lines(ConicProblem problem, List<String> comments) {
        boolean fits = IntStream.range(0, problem.coneCount())
                .mapToObj(problem.cones::get)
                .allMatch(cone -> cone instanceof SecondOrderCone || cone instanceof SemidefiniteCone);
        Stream<String> preface = comments.stream().map(comment -> "# " + comment.replaceAll("[^ -~]", "?") + "\n");
        return fits ? Optional.of(join(preface, new Cbf(problem).blocks())) : Optional.empty();
    }

    private void addCone(int cone) {
        int start = problem.cones.start(cone);
        int size = problem.cones.dimension(cone);
        if (problem.cones.get(cone) instanceof SecondOrderCone) {
            addDomain(size == 1 ? "L+" : "Q", problem.coneRows, start, size);
            return;
        }
        int number = matrices.size() / ENTRIES.size();
        for (int i = 0; i < size; i++) {
            matrices.add(new Row(
                    problem.coneRows, start + i, number, " " + ENTRIES.get(i), i < 3 ? 1 : SemidefiniteCone.ROOT_2));
        }
    }

    private void addDomain(String name, AffineMap map, int start, int size) {
        domains.add(name + " " + size);
        IntStream.range(start, start + size).forEach(row -> scalars.add(new Row(map, row, scalars.size(), "", 1)));
    }

    private Stream<String> blocks() {
        int variables = problem.variableCount();
        int cones = matrices.size() / ENTRIES.size();
        List<String> objective = IntStream.range(0, variables)
                .filter(variable -> problem.c[variable] != 0)
                .mapToObj(variable -> variable + " " + problem.sense * problem.c[variable])
                .toList();
        return join(
                block("VER", "3", Stream.empty()),
                block("OBJSENSE", problem.sense > 0 ? "MIN" : "MAX", Stream.empty()),
                block("VAR", variables + " 1", Stream.of("F " + variables)),
                counted("PSDCON", cones, Collections.nCopies(cones, "3").stream()),
                scalars.isEmpty()
                        ? Stream.empty()
                        : block("CON", scalars.size() + " " + domains.size(), domains.stream()),
                counted("OBJACOORD", objective.size(), objective.stream()),
                problem.offset == 0
                        ? Stream.empty()
                        : block("OBJBCOORD", Double.toString(problem.offset), Stream.empty()),
                coefficients("ACOORD", scalars),
                constants("BCOORD", scalars),
                coefficients("HCOORD", matrices),
                constants("DCOORD", matrices));
    }

    /** A piece for each row, so that the whole text is never in memory. */
    private static Stream<String> coefficients(String keyword, List<Row> rows) {
        return counted(
                keyword,
                rows.stream().mapToInt(Row::terms).sum(),
                rows.stream()
                        .filter(row -> row.terms() > 0)
                        .map(row -> row.coefficients().collect(Collectors.joining("\n"))));
    }

    private static Stream<String> constants(String keyword, List<Row> rows) {
        List<Row> given = rows.stream().filter(row -> row.constant() != 0).toList();
        return counted(keyword, given.size(), given.stream().map(row -> row.number + row.entry + " " + row.constant()));
    }

    private static Stream<String> counted(String keyword, int count, Stream<String> lines) {
        return count == 0 ? Stream.empty() : block(keyword, Integer.toString(count), lines);
    }

    private static Stream<String> block(String keyword, String header, Stream<String> lines) {
        return join(Stream.of(keyword, header), lines, Stream.of("")).map(line -> line + "\n");
    }

    @SafeVarargs
    private static Stream<String> join(Stream<String>... parts) {
        Stream<String> all = Stream.empty();
        for (Stream<String> part : parts) {
            all = Stream.concat(all, part);
        }
        return all;
    }
}
