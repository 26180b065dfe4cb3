package dev.brink.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays findings out for the terminal and for the manual. */
final class FindingTables {
    private static final String INTRODUCTION = """
            # Verification

            Each row is a run of `./brink run` beside a value from theory or a publication. The error is the distance
            between them over the reference. Where either is a range, it is the distance by which they miss each other,
            and "within" if they overlap.

            `./brink verify --markdown docs/verification.md` writes this page from the
            [catalogue](command-line.md#verify).

            """;

    private FindingTables() {}

    static String plain(List<Finding> findings) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(Finding.HEADINGS), findings.stream().map(Finding::cells))
                .toList();
        int[] widths = IntStream.range(0, Finding.HEADINGS.size())
                .map(k ->
                        rows.stream().mapToInt(row -> row.get(k).length()).max().orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(k ->
                                row.get(k) + " ".repeat(widths[k] - row.get(k).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    static String markdown(List<Finding> findings) {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        for (int k = 0; k < findings.size(); k++) {
            String preface = findings.get(k).check().preface();
            if (!preface.isEmpty()) {
                page.append(k == 0 ? "" : "\n").append(preface).append('\n');
            }
            if (k == 0 || !preface.isEmpty()) {
                page.append(markdownRow(Finding.HEADINGS))
                        .append("|---".repeat(Finding.HEADINGS.size()))
                        .append("|\n");
            }
            page.append(markdownRow(findings.get(k).cells()));
        }
        return page.toString();
    }

    private static String markdownRow(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.replaceAll("[\\\\`*<\\[]", "\\\\$0"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
