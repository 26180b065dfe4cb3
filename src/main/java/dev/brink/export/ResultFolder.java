package dev.brink.export;

import dev.brink.io.saved.Solved;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files that a run leaves in a folder. */
public final class ResultFolder {
    /** What is written unless the user says otherwise. */
    public static final Set<Format> USUAL = Set.of(Format.RESULT, Format.CSV);

    private final Path path;

    private ResultFolder(Path path) {
        this.path = path;
    }

    /** Makes the folder and tries it, so that a fault is found before a long solve rather than after. */
    public static ResultFolder prepare(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
        Files.delete(Files.createTempFile(path, ".brink-", ".tmp"));
        Stream<String> tables = Stream.of(Choices.Table.values()).map(ResultFolder::nameOf);
        for (String name : Stream.concat(Stream.of(Format.values()).map(Format::usualName), tables)
                .toList()) {
            Path file = path.resolve(name);
            if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
                throw new FileSystemException(file.toString(), null, name + " is in the way, and cannot be replaced");
            }
        }
        return new ResultFolder(path);
    }

    public Path path() {
        return path;
    }

    /** Makes way for a result file that is to be written as the run goes. */
    public Path clearForRecording() throws IOException {
        Files.deleteIfExists(path.resolve(Format.JSON.usualName()));
        Path file = path.resolve(Format.RESULT.usualName());
        Files.deleteIfExists(file);
        return file;
    }

    /**
     * Writes some formats, and the JSON record, which goes first and comes back last: where it exists, the other files
     * are whole. Gives the reason for each format that was refused.
     */
    public List<String> write(Solved solved, Set<Format> formats, Choices choices) throws IOException {
        Path record = path.resolve(Format.JSON.usualName());
        Files.deleteIfExists(record);
        List<String> refusals = new ArrayList<>();
        for (Format format : new TreeSet<>(formats)) {
            try {
                for (Map.Entry<String, Choices> file :
                        files(format, solved, choices).entrySet()) {
                    format.write(solved, file.getValue(), path.resolve(file.getKey()));
                }
            } catch (Refusal e) {
                refusals.add("no " + format.word() + " was written: " + e.reason());
            }
        }
        Format.JSON.write(solved, choices, record);
        return refusals;
    }

    /** The files here that have Brink's names but are not of these formats, and so are from an earlier run. */
    public List<String> leftOver(Set<Format> written) {
        return Stream.of(Format.values())
                .filter(format -> format != Format.JSON && !written.contains(format))
                .map(Format::usualName)
                .filter(name -> Files.exists(path.resolve(name)))
                .toList();
    }

    /** Every table is written, even an empty one, so that none of an earlier run is left. */
    private static Map<String, Choices> files(Format format, Solved solved, Choices choices) {
        Map<String, Choices> files = new LinkedHashMap<>();
        switch (format) {
            case CSV ->
                Stream.of(Choices.Table.values()).forEach(table -> files.put(nameOf(table), choices.with(table)));
            case SVG -> {
                files.put(format.usualName(), choices.with(Choices.chart(1, solved.result())));
                IntStream.rangeClosed(2, solved.result().outline().charts().size())
                        .forEach(chart -> files.put(
                                "chart-" + chart + ".svg", choices.with(Choices.chart(chart, solved.result()))));
            }
            case CBF -> {
                files.put(format.usualName(), choices.withKinematic(false));
                files.put("kinematic.cbf", choices.withKinematic(true));
            }
            case JSON -> {}
            default -> files.put(format.usualName(), choices);
        }
        return files;
    }

    private static String nameOf(Choices.Table table) {
        return table.name().toLowerCase(Locale.ROOT) + ".csv";
    }
}
