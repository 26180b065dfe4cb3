package dev.brink.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.brink.numeric.Numbers;
import dev.brink.numeric.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** Runs of the launcher, from its start to its exit, on two threads. */
final class WholeRuns {
    private WholeRuns() {}

    static void decks() throws IOException, InterruptedException {
        Table table = new Table(
                "deck", "Brink, s", "CalculiX, s", "times faster", "Brink, MB", "CalculiX, MB", "answers differ, %");
        for (String deck : List.of("roof", "panel", "plastic")) {
            Timed.brink("convert ../../benchmarks/" + deck + ".brink.yaml " + deck + ".inp");
            Timed ours = Timed.brink("run " + deck + ".inp --threads 2 --json");
            Timed theirs = Timed.run(2, "ccx " + deck);
            double peak = Vec3.at(Timed.lastNumbers(Files.readString(Timed.FOLDER.resolve(deck + ".dat")), 3), 0)
                    .norm();
            double difference = 100 * Math.abs(ours.at("/outputs/displacement_max") / peak - 1);
            assertThat(difference).isLessThan(5);
            table.row(
                    deck,
                    ours.seconds(),
                    theirs.seconds(),
                    theirs.seconds() / ours.seconds(),
                    ours.megabytes(),
                    theirs.megabytes(),
                    difference);
        }
    }

    static void brackets() throws IOException, InterruptedException {
        Table table = new Table("run", "lower", "upper", "triangles", "s");
        for (String run : List.of(
                "strip-footing --set gap=0.0005",
                "strip-footing --set phi=30 --set gap=0.001",
                "strip-footing --set c=0 --set gamma=2 --set phi=35 --set gap=0.01",
                "vertical-cut --set gap=0.0015")) {
            Timed ours = Timed.brink("run " + run + " --json");
            table.row(
                    "`" + run + "`",
                    Numbers.format(ours.at("/outputs/lower"), 6),
                    Numbers.format(ours.at("/outputs/upper"), 6),
                    (int) ours.at("/stats/elements"),
                    ours.seconds());
        }
    }

    static void growth() throws IOException, InterruptedException {
        Table table = new Table("model", "elements", "s", "MB");
        for (int n : new int[] {130, 410}) {
            Timed ours = Timed.brink("run ../../benchmarks/roof.brink.yaml --set n=" + n + " --json");
            assertThat(ours.at("/outputs/w")).isCloseTo(0.3024, withinPercentage(1));
            table.row("roof", n * n, ours.seconds(), ours.megabytes());
        }
        for (int triangles : new int[] {30_000, 300_000}) {
            Timed ours =
                    Timed.brink("run ../../benchmarks/footing.brink.yaml --set triangles=" + triangles + " --json");
            assertThat(2 + Math.PI).isBetween(ours.at("/outputs/lower"), ours.at("/outputs/upper"));
            table.row("footing", (int) ours.at("/stats/elements"), ours.seconds(), ours.megabytes());
        }
    }
}
