package dev.brink.ui;

import dev.brink.io.convert.Imports;
import dev.brink.io.foreign.Format;
import dev.brink.io.saved.ResultFile;
import dev.brink.ui.state.Prompts;
import dev.brink.ui.state.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Asks the user through dialogs and the system's file chooser. Buttons are named here, so as to be in English. */
record Dialogs(Stage owner, Settings settings) implements Prompts {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Discard changes", ButtonData.NO);
    private static final ButtonType REPLACE = new ButtonType("Replace", ButtonData.YES);
    private static final ButtonType CANCEL = new ButtonType("Cancel", ButtonData.CANCEL_CLOSE);
    private static final ButtonType CLOSE = new ButtonType("Close", ButtonData.OK_DONE);

    @Override
    public Unsaved askAboutUnsaved(String name) {
        ButtonType answer = alert(
                        Alert.AlertType.WARNING,
                        "Save the changes to " + name + "?",
                        "They are lost unless they are saved.",
                        SAVE,
                        DISCARD,
                        CANCEL)
                .showAndWait()
                .orElse(CANCEL);
        return answer.equals(SAVE) ? Unsaved.SAVE : answer.equals(DISCARD) ? Unsaved.DISCARD : Unsaved.CANCEL;
    }

    @Override
    public Optional<Path> chooseFileToOpen() {
        FileChooser chooser = chooser("Open a model or a result");
        chooser.getExtensionFilters()
                .set(
                        0,
                        new FileChooser.ExtensionFilter(
                                "Brink models and results", "*.yaml", "*" + ResultFile.EXTENSION));
        return ask(chooser, chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> chooseFileToImport() {
        FileChooser chooser = chooser("Import a mesh, a deck or a drawing");
        List<FileChooser.ExtensionFilter> filters = chooser.getExtensionFilters();
        filters.set(0, filter("Meshes, decks and drawings", Imports.FORMATS));
        filters.addAll(
                1,
                Imports.FORMATS.stream()
                        .map(format -> filter(format.name(), List.of(format)))
                        .toList());
        return ask(chooser, chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> chooseFileToSave(String suggestedName) {
        FileChooser chooser = chooser("Save the model");
        chooser.setInitialFileName(suggestedName);
        return ask(chooser, chooser::showSaveDialog);
    }

    @Override
    public Optional<Path> chooseFileToExport(String suggestedName, String extension) {
        FileChooser chooser = chooser("Export");
        chooser.getExtensionFilters().set(0, new FileChooser.ExtensionFilter("*" + extension, "*" + extension));
        chooser.setInitialFileName(suggestedName);
        return ask(chooser, chooser::showSaveDialog);
    }

    @Override
    public void showError(String headline, String details) {
        alert(Alert.AlertType.ERROR, headline, details, CLOSE).show();
    }

    void inform(String headline, String details) {
        alert(Alert.AlertType.INFORMATION, headline, details, CLOSE).show();
    }

    @Override
    public Optional<Path> chooseTestData() {
        FileChooser chooser = chooser("Lay test data over the plot");
        chooser.getExtensionFilters()
                .set(0, new FileChooser.ExtensionFilter("Tables", "*.csv", "*.CSV", "*.tsv", "*.txt"));
        return ask(chooser, chooser::showOpenDialog);
    }

    @Override
    public boolean agreeToReplace(Path file, String warning) {
        return alert(Alert.AlertType.WARNING, "Replace " + file.getFileName() + "?", warning, REPLACE, CANCEL)
                .showAndWait()
                .equals(Optional.of(REPLACE));
    }

    /** On Linux a pattern heeds the case, and CAD programs write capitals. */
    private static FileChooser.ExtensionFilter filter(String name, List<Format> formats) {
        return new FileChooser.ExtensionFilter(
                name,
                formats.stream()
                        .flatMap(format -> format.extensions().stream())
                        .flatMap(extension -> Stream.of("*" + extension, "*" + extension.toUpperCase(Locale.ROOT)))
                        .toList());
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("Brink models", "*.yaml"),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return chooser;
    }

    /** Starts in the folder of the latest file. The chooser refuses one that has gone, and then starts where it likes. */
    private Optional<Path> ask(FileChooser chooser, Function<Stage, @Nullable File> show) {
        settings.recent().stream()
                .findFirst()
                .map(Path::getParent)
                .ifPresent(folder -> chooser.setInitialDirectory(folder.toFile()));
        try {
            return Optional.ofNullable(show.apply(owner)).map(File::toPath);
        } catch (IllegalArgumentException folderHasGone) {
            chooser.setInitialDirectory(null);
            return Optional.ofNullable(show.apply(owner)).map(File::toPath);
        }
    }

    private Alert alert(Alert.AlertType type, String headline, String details, ButtonType... buttons) {
        Alert alert = new Alert(type, details, buttons);
        alert.initOwner(owner);
        alert.setTitle("Brink");
        alert.setHeaderText(headline);
        alert.getDialogPane().setPrefWidth(520);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }
}
