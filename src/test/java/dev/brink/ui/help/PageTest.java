package dev.brink.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;

class PageTest {
    private static final List<Page> PAGES = Page.all();

    @Test
    void everyPageOfTheDocsCanBeReached() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            assertThat(PAGES)
                    .map(page -> Path.of(page.path()))
                    .containsAll(files.filter(file -> file.toString().endsWith(".md"))
                            .toList());
        }
    }

    @Test
    void everyPictureIsInTheJar() {
        assertThat(PAGES.stream()
                        .flatMap(page -> Page.descendants(page.parse(), Image.class)
                                .map(image ->
                                        page.follow(image.getDestination()).path())))
                .isNotEmpty()
                .allMatch(path -> Page.resource(path).isPresent());
    }

    @Test
    void everyLinkLeadsSomewhere() {
        Set<Page.Place> headings = PAGES.stream()
                .flatMap(page -> Page.descendants(page.parse(), Heading.class)
                        .map(heading -> new Page.Place(page.path(), Page.anchor(heading))))
                .collect(Collectors.toSet());

        assertThat(PAGES.stream()
                        .flatMap(page -> Page.descendants(page.parse(), Link.class)
                                .map(Link::getDestination)
                                .filter(destination -> !destination.contains("://"))
                                .map(page::follow)))
                .isNotEmpty()
                .allMatch(place ->
                        place.anchor().isEmpty() ? Files.exists(Path.of(place.path())) : headings.contains(place));
    }
}
