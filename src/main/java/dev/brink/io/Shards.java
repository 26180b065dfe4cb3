package dev.brink.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.brink.numeric.Ledger;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shards in a folder. As a ledger it has every piece, so the run that is given it is the single run over again. */
public final class Shards implements Ledger {
    private final Map<String, JsonNode> pieces = new HashMap<>();
    private final Set<Integer> finished = new HashSet<>();
    private final Set<Integer> counts = new HashSet<>();
    private final List<Shard.Work> works = new ArrayList<>();

    private Shards() {}

    public static Shards read(Path folder) throws IOException {
        Shards shards = new Shards();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                shards.add(file);
            }
        }
        if (shards.works.isEmpty()) {
            throw new IOException("it holds no shards; make them with run --shard K/N --out");
        }
        return shards;
    }

    private void add(Path file) throws IOException {
        Matcher name = Shard.FILE.matcher(String.valueOf(file.getFileName()));
        if (!name.matches()) {
            return;
        }
        ObjectNode contents = Shard.read(file);
        works.add(Shard.workIn(contents, file));
        counts.add(Integer.valueOf(name.group(2)));
        if (counts.size() > 1 || !Shard.isSame(work(), works.get(works.size() - 1))) {
            throw new IOException(file.getFileName() + " is not of the same run as the shards before it");
        }
        if (contents.path("finished").asBoolean()) {
            finished.add(Integer.valueOf(name.group(1)));
        }
        contents.path("pieces").properties().forEach(piece -> pieces.put(piece.getKey(), piece.getValue()));
    }

    public Shard.Work work() {
        return works.get(0);
    }

    /** The shards that are absent or unfinished, as K/N. */
    public List<String> missing() {
        int count = counts.iterator().next();
        return IntStream.rangeClosed(1, count)
                .filter(number -> !finished.contains(number))
                .mapToObj(number -> number + "/" + count)
                .toList();
    }

    @Override
    public <T> Optional<T> settle(int series, int index, Class<T> type, Supplier<T> work) {
        JsonNode piece = pieces.get(Shard.key(series, index));
        if (piece == null) {
            throw new UncheckedIOException(new IOException("a finished shard lacks a piece; run the shards again"));
        }
        return Optional.of(Shard.decode(piece, type));
    }
}
