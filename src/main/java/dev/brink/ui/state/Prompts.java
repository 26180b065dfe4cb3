package dev.brink.ui.state;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that opening and saving put to the user. */
public interface Prompts {
    /** What to do with unsaved work. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    Unsaved askAboutUnsaved(String name);

    Optional<Path> chooseFileToOpen();

    Optional<Path> chooseFileToImport();

    Optional<Path> chooseFileToSave(String suggestedName);

    Optional<Path> chooseFileToExport(String suggestedName, String extension);

    Optional<Path> chooseTestData();

    boolean agreeToReplace(Path file, String warning);

    void showError(String headline, String details);
}
