package dev.brink.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * A page of the manual.
 *
 * @param path from the top of the project, such as {@code docs/window.md}
 */
record Page(String path, String markdown) {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final TextContentRenderer PLAIN =
            TextContentRenderer.builder().build();

    /** The README, and every page that links lead to from there, the nearest first. */
    static List<Page> all() {
        List<Page> pages = new ArrayList<>(List.of(read("README.md").orElseThrow()));
        Set<String> seen = new HashSet<>(Set.of("README.md"));
        for (int i = 0; i < pages.size(); i++) {
            Page page = pages.get(i);
            // The README's table of contents comes last, and sets the order.
            List<Link> links = descendants(page.parse(), Link.class).toList();
            Stream.concat(links.stream().filter(link -> link.getParent() instanceof TableCell), links.stream())
                    .map(link -> page.follow(link.getDestination()).path())
                    .filter(path -> path.endsWith(".md") && seen.add(path))
                    .forEachOrdered(path -> read(path).ifPresent(pages::add));
        }
        return List.copyOf(pages);
    }

    private static Optional<Page> read(String path) {
        return resource(path).map(url -> {
            try (InputStream stream = url.openStream()) {
                return new Page(path, new String(stream.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    static Optional<URL> resource(String path) {
        return Optional.ofNullable(Page.class.getResource("/dev/brink/manual/" + path));
    }

    /** Where a link leads: a file, and the anchor of a heading in it or else nothing. */
    record Place(String path, String anchor) {}

    Place follow(String destination) {
        String[] parts = destination.split("#", 2);
        String file =
                parts[0].isEmpty() ? path : URI.create(path).resolve(parts[0]).toString();
        return new Place(file, parts.length == 2 ? parts[1] : "");
    }

    Node parse() {
        return PARSER.parse(markdown);
    }

    String title() {
        return markdown.lines().findFirst().orElse(path).replaceAll("^# |`", "");
    }

    boolean mentions(String words) {
        return fold(markdown).contains(fold(words));
    }

    /** Text as a search compares it. */
    static String fold(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    }

    /** A heading's name in links, by GitHub's rule. */
    static String anchor(Node heading) {
        return plain(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    static String plain(Node node) {
        return PLAIN.render(node).strip();
    }

    static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    static <T> Stream<T> descendants(Node parent, Class<T> type) {
        return children(parent)
                .flatMap(child -> type.isInstance(child) ? Stream.of(type.cast(child)) : descendants(child, type));
    }

    @Override
    public String toString() {
        return title();
    }
}
