package dev.brink.ui.state;

import dev.brink.io.TextFiles;
import dev.brink.model.InvalidModelException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The theme, the layout and the recent files, kept between sittings. A missing or damaged file gives the defaults. */
public final class Settings {
    private static final int RECENT = 8;
    private static final String LAYOUT = "layout.";

    private final Signal changed = new Signal();
    private final List<Path> recent = new ArrayList<>();
    private final Map<String, List<Double>> layout = new TreeMap<>();
    private final Path file;
    private final Executor writer;
    private boolean dark;

    /** Reads the file at once, so it is called before the window opens. */
    public Settings(Path file, Executor writer) {
        this.file = file;
        this.writer = writer;
        try {
            Properties stored = new Properties();
            stored.load(new StringReader(TextFiles.read(file)));
            dark = Boolean.parseBoolean(stored.getProperty("dark"));
            for (int i = 0; i < RECENT && stored.containsKey("recent." + i); i++) {
                recent.add(Path.of(stored.getProperty("recent." + i)));
            }
            for (String key : stored.stringPropertyNames()) {
                String numbers = stored.getProperty(key, "");
                if (key.startsWith(LAYOUT) && numbers.matches("(-?[0-9]{1,6}(\\.[0-9]{1,20})?( |$)){1,20}")) {
                    layout.put(
                            key,
                            Stream.of(numbers.strip().split(" ", -1))
                                    .map(Double::valueOf)
                                    .toList());
                }
            }
        } catch (IOException | InvalidModelException | IllegalArgumentException e) {
            recent.clear();
        }
    }

    public static Path usersFile() {
        return Path.of(System.getProperty("user.home"), ".brink", "settings.properties");
    }

    /** Where the frames of runs are kept while they are solved. */
    public Path spoolFolder() {
        return file.resolveSibling("runs");
    }

    /** Where the gallery keeps its pictures. */
    public Path pictureFolder() {
        return file.resolveSibling("gallery");
    }

    /** Where copies of unsaved work are kept. */
    public Path recoveryFolder() {
        return file.resolveSibling("recovery");
    }

    /** Sizes or positions; none if they were never set. */
    public List<Double> layout(String part) {
        return layout.getOrDefault(LAYOUT + part, List.of());
    }

    public void setLayout(String part, List<Double> numbers) {
        layout.put(LAYOUT + part, List.copyOf(numbers));
        store();
    }

    public Signal changed() {
        return changed;
    }

    public boolean isDark() {
        return dark;
    }

    public void setDark(boolean value) {
        dark = value;
        store();
    }

    public List<Path> recent() {
        return List.copyOf(recent);
    }

    public void remember(Path model) {
        Path absolute = model.toAbsolutePath().normalize();
        recent.remove(absolute);
        recent.add(0, absolute);
        recent.subList(Math.min(RECENT, recent.size()), recent.size()).clear();
        store();
    }

    private void store() {
        Properties stored = new Properties();
        stored.setProperty("dark", Boolean.toString(dark));
        for (int i = 0; i < recent.size(); i++) {
            stored.setProperty("recent." + i, recent.get(i).toString());
        }
        layout.forEach((key, numbers) -> stored.setProperty(
                key,
                numbers.stream()
                        .map(number -> String.format(Locale.ROOT, "%.4f", number))
                        .collect(Collectors.joining(" "))));
        writer.execute(() -> {
            try {
                StringWriter text = new StringWriter();
                stored.store(text, null);
                Files.createDirectories(
                        Objects.requireNonNull(file.toAbsolutePath().getParent()));
                TextFiles.write(file, text.toString());
            } catch (IOException e) {
                // With a read-only home folder, the settings last until the window closes.
            }
        });
        changed.fire();
    }
}
