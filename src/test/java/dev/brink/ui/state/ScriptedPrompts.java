package dev.brink.ui.state;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Answers as a test tells it to, and keeps what it was shown. */
public final class ScriptedPrompts implements Prompts {
    public volatile Unsaved unsaved = Unsaved.CANCEL;
    public volatile Path file;
    public volatile boolean replace;
    public final AtomicInteger questions = new AtomicInteger();
    public final List<String> errors = Collections.synchronizedList(new ArrayList<>());

    @Override
    public Unsaved askAboutUnsaved(String name) {
        questions.incrementAndGet();
        return unsaved;
    }

    @Override
    public Optional<Path> chooseFileToOpen() {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> chooseFileToSave(String suggestedName) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> chooseFileToExport(String suggestedName, String extension) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> chooseFileToImport() {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> chooseTestData() {
        return Optional.ofNullable(file);
    }

    @Override
    public boolean agreeToReplace(Path existing, String warning) {
        questions.incrementAndGet();
        return replace;
    }

    @Override
    public void showError(String headline, String details) {
        errors.add(headline + ": " + details);
    }
}
