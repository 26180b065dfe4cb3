package dev.brink.report;

import static dev.brink.report.Html.headed;
import static dev.brink.report.Html.tag;

import dev.brink.io.Properties;
import dev.brink.io.saved.Solved;
import dev.brink.model.Analysis;
import dev.brink.model.Correlation;
import dev.brink.model.Lesson;
import dev.brink.model.Model;
import dev.brink.model.Parameter;
import dev.brink.model.Scope;
import dev.brink.model.Units;
import dev.brink.model.shape.RecordShape;
import dev.brink.model.shape.Shape;
import dev.brink.model.shape.Slot;
import dev.brink.model.units.Dimension;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** A model as tables. They follow from the shape of its records, so a new section or key needs no code here. */
final class Inputs {
    /** The keys that are set out in their own ways, and the published curves, which are no input. */
    private static final Set<String> APART =
            Set.of("title", "notes", "units", "parameters", "correlations", "references");

    private final Model model;
    private final Scope scope;
    private final Values values;
    private final Set<String> analyses;

    Inputs(Solved solved) {
        model = solved.model();
        scope = new Scope(model);
        values = new Values(scope);
        analyses = Assumptions.analysesOf(solved);
    }

    Html all() {
        List<Slot> slots = RecordShape.of(Model.class).slots().stream()
                .filter(slot -> !APART.contains(slot.name()))
                .toList();
        Stream<Html> others = slots.stream()
                .filter(slot -> !(slot.shape() instanceof Shape.MapOf) && !Properties.isDefault(slot, model))
                .map(slot -> Html.of(tag("th", Values.words(slot.name())), tag("td", values.of(slot, model))));
        return Html.of(
                notes(),
                headed("h3", "Parameters", parameters()),
                headed("h3", "Correlations", correlations()),
                slots.stream()
                        .filter(slot -> slot.shape() instanceof Shape.MapOf)
                        .map(this::section),
                headed("h3", "Other settings", Html.table("items", List.of(), others)));
    }

    /** What to watch and to try is for a reader at the screen. */
    private Html notes() {
        Units units = model.units();
        return Html.of(
                Lesson.of(model).paragraphs().stream()
                        .filter(paragraph -> paragraph.part() == Lesson.Part.PLAIN)
                        .map(paragraph -> tag("p", paragraph.text())),
                units == null
                        ? Html.NONE
                        : tag(
                                "p",
                                "Lengths are in " + units.length() + ", forces in " + units.force()
                                        + " and angles in degrees. A formula stands in square brackets after its value, and keys in small type are defaults."));
    }

    private Html parameters() {
        boolean random = !model.randomParameters().isEmpty();
        return Html.table(
                "items",
                random
                        ? List.of("Name", "Value or mean", "Distribution", "Meaning")
                        : List.of("Name", "Value", "Meaning"),
                model.parameters().entrySet().stream().map(entry -> {
                    Parameter parameter = entry.getValue();
                    return Html.of(
                            tag("th", entry.getKey()),
                            tag(
                                    "td",
                                    parameter.isChoice()
                                            ? Html.of(parameter.value())
                                            : values.of(parameter, parameter.nominal())),
                            random ? tag("td", distribution(parameter)) : Html.NONE,
                            tag("td", parameter.description()));
                }));
    }

    private Html distribution(Parameter parameter) {
        return Html.of(
                Stream.ofNullable(parameter.distribution()),
                parameter.statistics().entrySet().stream()
                        .filter(statistic -> !statistic.getKey().equals("mean"))
                        .map(statistic -> Html.of(
                                ", " + statistic.getKey() + " ",
                                values.of(parameter, statistic.getValue().text()))));
    }

    private Html correlations() {
        return Html.table(
                "items",
                List.of("Between", "Pearson's coefficient"),
                Correlation.of(model).stream()
                        .map(pair -> Html.of(
                                tag("th", pair.first() + " and " + pair.second()),
                                tag("td", values.of(pair.coefficient(), Dimension.NONE)))));
    }

    private Html section(Slot section) {
        Stream<Html> rows = model.section(section.name()).entrySet().stream()
                .filter(item -> !(item.getValue() instanceof Analysis) || analyses.contains((String) item.getKey()))
                .map(item -> Html.of(
                        tag("th", (String) item.getKey()), tag("td", values.item(item.getValue(), section.key()))));
        String name = Values.words(section.name());
        return headed(
                "h3",
                name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
                Html.table("items", List.of(), rows));
    }
}
