package dev.brink.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.brink.io.Examples;
import dev.brink.io.ModelEdits;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LessonTest {
    static List<String> examples() {
        return Examples.names();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleSaysWhatToWatchWhatToTryAndWhatToExpect(String example) {
        List<Lesson.Paragraph> lesson =
                Lesson.of(Examples.open(example).model()).paragraphs();
        assertThat(lesson)
                .as("the notes of %s; see Lessons in docs/model-file.md", example)
                .extracting(Lesson.Paragraph::part)
                .startsWith(Lesson.Part.PLAIN)
                .containsSubsequence(Lesson.Part.WATCH, Lesson.Part.TRY, Lesson.Part.REFERENCE);
        assertThat(lesson).noneMatch(paragraph -> paragraph.text().isBlank());
    }

    @Test
    void onlyAHeadingAtTheStartOfAParagraphCounts() {
        Model model = ModelEdits.set(ModelEdits.blank(), "notes", "A roof.\nTry: not here.\n \nTry:  a thinner one.\n");
        assertThat(Lesson.of(model).paragraphs())
                .containsExactly(
                        new Lesson.Paragraph(Lesson.Part.PLAIN, "A roof.\nTry: not here."),
                        new Lesson.Paragraph(Lesson.Part.TRY, "a thinner one."));
    }
}
