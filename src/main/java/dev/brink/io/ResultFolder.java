package dev.brink.io;

import com.fasterxml.jackson.databind.JsonNode;
import dev.brink.result.Result;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The files that a run leaves in a folder. */
public final class ResultFolder {
    private static final String RECORD = "result.json";
    private static final Map<String, Function<Result, Stream<String>>> TABLES = new TreeMap<>(Map.of(
            "history.csv", ResultTables::history,
            "nodes.csv", ResultTables::nodes,
            "cells.csv", ResultTables::cells,
            "corners.csv", ResultTables::corners));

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
        for (String name :
                Stream.concat(Stream.of(RECORD), TABLES.keySet().stream()).toList()) {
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

    /**
     * Writes every table, even an empty one, so that none of an earlier run is left. The record goes first and comes
     * back last: where it exists, the tables belong to it.
     */
    public void write(Result result, JsonNode record) throws IOException {
        Files.deleteIfExists(path.resolve(RECORD));
        for (var table : TABLES.entrySet()) {
            TextFiles.write(path.resolve(table.getKey()), table.getValue().apply(result));
        }
        TextFiles.write(path.resolve(RECORD), ResultJson.text(record));
    }
}
