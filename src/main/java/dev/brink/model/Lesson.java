package dev.brink.model;

import java.util.List;
import java.util.stream.Stream;

/** A model's notes, read as a lesson: paragraphs that start with "Watch:", "Try:" or "Reference:", and any others. */
public record Lesson(List<Paragraph> paragraphs) {
    /** What a paragraph is for. */
    public enum Part {
        WATCH("Watch"),
        TRY("Try"),
        REFERENCE("Reference"),
        PLAIN("");

        private final String heading;

        Part(String heading) {
            this.heading = heading;
        }

        public String heading() {
            return heading;
        }
    }

    /** Its text is without the heading. */
    public record Paragraph(Part part, String text) {}

    public static Lesson of(Model model) {
        return new Lesson(Stream.of(model.notes().split("\\R\\s*\\R", -1))
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .map(Lesson::paragraph)
                .toList());
    }

    private static Paragraph paragraph(String text) {
        return Stream.of(Part.WATCH, Part.TRY, Part.REFERENCE)
                .filter(part -> text.startsWith(part.heading + ":"))
                .map(part -> new Paragraph(
                        part, text.substring(part.heading.length() + 1).strip()))
                .findFirst()
                .orElse(new Paragraph(Part.PLAIN, text));
    }
}
