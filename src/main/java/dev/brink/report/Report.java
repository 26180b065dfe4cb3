package dev.brink.report;

import static dev.brink.report.Html.headed;
import static dev.brink.report.Html.tag;

import dev.brink.io.ModelFile;
import dev.brink.io.saved.Origin;
import dev.brink.io.saved.Solved;
import dev.brink.model.Analysis;
import dev.brink.result.Status;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Puts a calculation report together. Only that of a completed run has a place to sign. */
public final class Report {
    /** The page may load nothing and run nothing, whatever is in it. */
    private static final String HEAD = """
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            """;

    /** A longer model file holds a mesh, which nobody reads. */
    private static final int LONGEST_LISTING = 100_000;

    private final Solved solved;
    private final String source;
    private final boolean completed;

    private Report(Solved solved) {
        this.solved = solved;
        source = ModelFile.format(solved.model());
        completed = solved.result().status() == Status.COMPLETED;
    }

    public static String of(Solved solved) {
        return "<!DOCTYPE html>\n<html lang=\"en\">" + new Report(solved).page().markup() + "</html>\n";
    }

    private Html page() {
        Results results = new Results(
                solved.result(), solved.model().analyses().get(solved.origin().analysis()) instanceof Analysis.Sweep);
        Pictures pictures = new Pictures(solved.result());
        return Html.of(
                tag(
                        "head",
                        Html.trusted(HEAD),
                        tag("title", completed ? "" : "No answer: ", solved.title()),
                        tag("style", Html.trusted(style()))),
                tag(
                        completed ? "body" : "body.unanswered",
                        header(),
                        headed("h2", completed ? "Answer" : "No answer", results.answer()),
                        headed("h2", "Warnings", results.warnings()),
                        headed("h2", "Evidence", results.evidence()),
                        headed("h2", "Assumptions", Assumptions.of(solved)),
                        headed("h2", "Inputs", pictures.model(), new Inputs(solved).all()),
                        headed(
                                "h2",
                                completed ? "Results" : "States reached, which are not the answer",
                                pictures.charts(),
                                pictures.frames(),
                                results.history()),
                        listing()));
    }

    private Html header() {
        Origin origin = solved.origin();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Model", origin.name());
        facts.put("Analysis", origin.analysis());
        facts.put("Solved", origin.started().replace('T', ' ').replace("Z", " UTC") + ", by Brink " + origin.version());
        facts.put("Model's SHA-256", fingerprint());
        Html signatures = Html.table(
                "signatures",
                List.of("", "Name", "Signature", "Date"),
                Stream.of("Prepared", "Checked")
                        .map(role -> Html.of(tag("th", role), tag("td"), tag("td"), tag("td"))));
        return tag(
                "header",
                tag("p.kind", "Calculation report"),
                tag("h1", solved.title()),
                Html.table(
                        "facts",
                        List.of(),
                        facts.entrySet().stream()
                                .map(fact -> Html.of(tag("th", fact.getKey()), tag("td", fact.getValue())))),
                completed ? signatures : Html.NONE);
    }

    /** It is folded away, and so is printed only by those who open it. */
    private Html listing() {
        return source.length() > LONGEST_LISTING
                ? Html.NONE
                : tag("details", tag("summary", "The model file, to solve it again"), tag("pre", source));
    }

    /** Of the model as Brink saves it. */
    private String fingerprint() {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String style() {
        try (InputStream sheet = Report.class.getResourceAsStream("/dev/brink/styles/report.css")) {
            return new String(Objects.requireNonNull(sheet).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
