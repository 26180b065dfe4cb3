package dev.brink.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A whole process that has run in the benchmarks' folder. */
record Timed(double seconds, double megabytes, String output) {
    static final Path FOLDER = Path.of("target", "benchmarks").toAbsolutePath();

    /** Takes the threads that a peer may use, and a command whose words have no spaces. */
    static Timed run(int threads, String command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(("time -f %e,%M -o usage " + command).split(" ", -1))
                .directory(FOLDER.toFile())
                .redirectError(FOLDER.resolve("errors").toFile());
        // Left to itself, OpenBLAS picks the best kernels for the processor.
        builder.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
        // CHOLMOD asks OpenMP for threads of its own, which only slow it down.
        Stream.of("OMP_NUM_THREADS", "OMP_THREAD_LIMIT")
                .forEach(name -> builder.environment().put(name, "" + threads));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(command + "\n" + output).isIn(0, 1);
        List<String> lines = Files.readAllLines(FOLDER.resolve("usage"));
        String[] usage = lines.get(lines.size() - 1).split(",", -1);
        return new Timed(Double.parseDouble(usage[0]), Double.parseDouble(usage[1]) / 1024, output);
    }

    static Timed brink(String arguments) throws IOException, InterruptedException {
        return run(2, "../../brink " + arguments);
    }

    /** A number of the JSON that it printed. */
    double at(String pointer) throws IOException {
        return new ObjectMapper().readTree(output).at(pointer).asDouble(Double.NaN);
    }

    /** The last few words of a text, as numbers. */
    static double[] lastNumbers(String text, int count) {
        String[] words = text.strip().split("\\s+", -1);
        return Arrays.stream(words, words.length - count, words.length)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
