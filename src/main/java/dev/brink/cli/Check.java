package dev.brink.cli;

import dev.brink.io.Examples;
import dev.brink.model.BadValueException;
import dev.brink.model.Model;
import dev.brink.model.Scope;
import dev.brink.model.shape.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One line of a verification catalogue: what to run, and what it must give.
 *
 * @param run the arguments of {@code brink run}
 * @param output an output's key, or two keys joined by {@code ..} for a pair of bounds
 * @param reference an expression, or two joined by {@code ..}
 * @param tolerance the largest relative error that passes
 * @param preface Markdown that goes before it on the page, where it then starts a new table
 */
record Check(String run, String output, String reference, double tolerance, String source, String preface) {
    private static final Pattern RUN = Pattern.compile("\\S+( --(set|analysis) \\S+)*");
    private static final Pattern PERCENTAGE = Pattern.compile("[0-9]+(\\.[0-9]+)?%");

    /** The catalogue of the built-in examples. */
    static List<Check> builtIn() {
        return parse("verification.txt", Examples.verification());
    }

    /** Blank lines, and those that start with {@code #}, are skipped. Those with {@code >} are a preface. */
    static List<Check> parse(String file, String text) {
        List<String> lines = text.lines().map(String::strip).toList();
        List<Check> checks = new ArrayList<>();
        StringBuilder preface = new StringBuilder();
        for (int k = 0; k < lines.size(); k++) {
            String line = lines.get(k);
            if (line.startsWith(">")) {
                preface.append(line.substring(1).strip()).append('\n');
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                checks.add(parseLine(file + ":" + (k + 1), line, preface.toString()));
                preface.setLength(0);
            }
        }
        return checks;
    }

    private static Check parseLine(String place, String line, String preface) {
        String[] cells = line.replaceAll("\\s+", " ").split(" ?\\| ?", -1);
        if (cells.length != 5 || List.of(cells).contains("")) {
            throw CommandException.invalid(place + ": write RUN | OUTPUT | REFERENCE | TOLERANCE | SOURCE");
        }
        if (!RUN.matcher(cells[0]).matches()) {
            throw CommandException.invalid(place + ": a run is a model, then any --set NAME=VALUE and --analysis NAME");
        }
        if (!PERCENTAGE.matcher(cells[3]).matches()) {
            throw CommandException.invalid(place + ": the tolerance must be a percentage, such as 0.5%");
        }
        return new Check(
                cells[0], cells[1], cells[2], Double.parseDouble(cells[3].replace("%", "")) / 100, cells[4], preface);
    }

    ModelSource open() {
        ModelSource model = new ModelSource(run.split(" ", -1)[0], option("--set"));
        model.validate();
        return model;
    }

    /** Empty for the model's first. */
    String analysis() {
        return option("--analysis").stream().reduce("", (earlier, later) -> later);
    }

    /** The reference's value, which may depend on the model's parameters. */
    Interval expected(Model model) {
        try {
            Scope scope = new Scope(model);
            Interval expected = Interval.of(reference, end -> scope.number(new Expression(end)));
            if (expected.low() > expected.high() || expected.size() == 0) {
                throw badReference("must not be zero, nor a range that runs downward");
            }
            return expected;
        } catch (BadValueException e) {
            throw badReference(e.reason());
        }
    }

    private CommandException badReference(String reason) {
        return CommandException.invalid(run + ": the reference '" + reference + "': " + reason);
    }

    private List<String> option(String name) {
        String[] words = run.split(" ", -1);
        return IntStream.range(1, words.length)
                .filter(k -> words[k - 1].equals(name))
                .mapToObj(k -> words[k])
                .toList();
    }
}
