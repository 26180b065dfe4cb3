package dev.brink.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.analysis.ground.Strengths;
import dev.brink.ground.strength.PowerLaw;
import dev.brink.ground.strength.PowerLawFit;
import dev.brink.io.ModelEdits;
import dev.brink.io.ModelFile;
import dev.brink.io.ResultJson;
import dev.brink.io.csv.CsvTable;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.model.Scope;
import dev.brink.model.Soil;
import dev.brink.model.Validator;
import dev.brink.numeric.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Fits a power-law envelope to the results of tests on a soil.")
final class FitCommand implements Callable<Integer> {
    private static final String SOIL = "soils.tested";

    private final Terminal terminal;

    @Parameters(
            paramLabel = "FILE",
            description = "A CSV file of two columns: the pressure and the shear stress at failure.")
    String file = "";

    @Option(names = "--triaxial", description = "The columns are the least and the largest pressure at failure.")
    boolean triaxial;

    @Option(names = "--json", description = "Prints one JSON object, also on failure.")
    boolean json;

    FitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<String> notes = new ArrayList<>();
        PowerLawFit fit = fit(notes);
        notes.forEach(note -> terminal.err().println("brink: warning: " + note));
        PowerLaw law = fit.law();
        if (json) {
            ObjectNode answer = ResultJson.empty("completed", "");
            notes.forEach(answer.withArrayProperty("warnings")::add);
            answer.withObjectProperty("outputs")
                    .put("c0", law.c0())
                    .put("sigma_t", law.tip())
                    .put("m", law.m())
                    .put("worst_miss", fit.worstMiss());
            terminal.out().print(ResultJson.text(answer));
        } else {
            terminal.out().println("In the unit of the tests, the fit has " + Strengths.describe(fit, "") + ".");
            terminal.out().println();
            terminal.out()
                    .println("  {type: power-law, c0: " + Numbers.format(law.c0()) + ", sigma_t: "
                            + Numbers.format(law.tip()) + ", m: " + Numbers.format(law.m()) + "}");
        }
        return Cli.COMPLETED;
    }

    /** The tests are made a soil of a model, so that they are checked and fitted as they are there. */
    private PowerLawFit fit(List<String> notes) {
        try {
            CsvTable table = CsvTable.read(ModelFile.path(file));
            notes.addAll(table.notes());
            String results = table.asPairs().lines().collect(Collectors.joining("], [", "[[", "]]"));
            Model model = ModelEdits.put(
                    ModelEdits.blank(),
                    SOIL,
                    "{type: fitted-power-law, tests: " + (triaxial ? "triaxial" : "shear") + ", results: " + results
                            + "}");
            List<Problem> problems = Validator.check(model).stream()
                    .filter(problem -> problem.path().startsWith(SOIL))
                    .toList();
            if (!problems.isEmpty()) {
                throw new InvalidModelException(problems);
            }
            return Strengths.fit(new Scope(model), (Soil.Tested)
                    model.soils().values().iterator().next());
        } catch (InvalidModelException e) {
            throw CommandException.invalid(e.problems().stream()
                    .map(problem -> new Problem("", problem.message(), problem.line()).text(file))
                    .collect(Collectors.joining("\n")));
        }
    }
}
