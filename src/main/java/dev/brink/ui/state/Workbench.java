package dev.brink.ui.state;

import dev.brink.model.Model;
import dev.brink.model.Problem;
import dev.brink.model.shape.Slot;
import dev.brink.result.Frame;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The state that all panels share, and the rules that tie its parts together. */
public final class Workbench implements AutoCloseable {
    private final Document document = new Document();
    private final Drafts drafts = new Drafts(document);
    private final Playhead playhead = new Playhead();
    private final Log log = new Log();
    private final StringProperty selection = new SimpleStringProperty("");
    private final StringProperty analysis = new SimpleStringProperty("");
    private final Signal changed = new Signal();
    private final Preview preview;
    private final Runs runs;
    private Model asOpened = document.model();
    private Optional<Run> followed = Optional.empty();

    public Workbench(Threads threads) {
        preview = new Preview(document, threads);
        runs = new Runs(threads.window(), log);
        document.opened().watch(() -> {
            asOpened = document.model();
            runs.clear();
            selection.set("");
            analysis.set("");
        });
        document.changed().watch(this::followModel);
        runs.changed().watch(this::followRun);
        Stream.of(document.changed(), drafts.changed(), preview.changed(), playhead.changed())
                .forEach(part -> part.watch(changed::fire));
        selection.addListener((property, old, now) -> changed.fire());
        analysis.addListener((property, old, now) -> changed.fire());
    }

    /** Fires when any part changes, other than the log. */
    public Signal changed() {
        return changed;
    }

    public Document document() {
        return document;
    }

    public Model model() {
        return document.model();
    }

    public Drafts drafts() {
        return drafts;
    }

    public Preview preview() {
        return preview;
    }

    public Runs runs() {
        return runs;
    }

    public Playhead playhead() {
        return playhead;
    }

    public Log log() {
        return log;
    }

    /** One of {@link ItemPaths}; empty when nothing is selected. */
    public StringProperty selection() {
        return selection;
    }

    /** The name of the analysis that Run starts. */
    public StringProperty analysis() {
        return analysis;
    }

    public boolean hasUnsavedWork() {
        return document.isModified() || !drafts.isEmpty();
    }

    /** Whether the run on show is of another model than the fields show. */
    public boolean isStale() {
        return runs.shown()
                .filter(run -> !drafts.isEmpty() || !run.model().equals(model()))
                .isPresent();
    }

    public Optional<Verdict> verdict() {
        return runs.shown().map(run -> isStale() ? run.verdict().outdated() : run.verdict());
    }

    public Optional<Frame> frame() {
        int index = playhead.index();
        return runs.shown()
                .filter(run -> index >= 0 && index < run.frames().size())
                .map(run -> run.frames().get(index));
    }

    public List<Problem> problems() {
        Stream<Problem> ofRun = runs.shown().filter(run -> run.model().equals(model())).stream()
                .flatMap(run -> run.problems().stream());
        return Stream.concat(Stream.concat(drafts.refusals().stream(), preview.problems().stream()), ofRun)
                .distinct()
                .toList();
    }

    /** Solves what the fields show, entered or not. */
    public void run() {
        if (drafts.enterAll()) {
            runs.start(runTitle(), model(), analysis.get());
        } else {
            Problem refusal = drafts.refusals().get(0);
            log.add("Not run: " + refusal.text());
            selection.set(ItemPaths.owner(refusal.path()));
        }
    }

    public boolean canUndo() {
        return document.canUndo() || !drafts.isEmpty();
    }

    /** Takes back what was typed and not entered, or else the last edit. */
    public void undo() {
        if (drafts.isEmpty()) {
            document.undo();
        } else {
            drafts.discardAll();
        }
    }

    @Override
    public void close() {
        preview.cancel();
        runs.close();
    }

    /** The analysis, with the parameters that tell this run from the others. */
    private String runTitle() {
        String altered = model().parameters().entrySet().stream()
                .filter(entry -> !entry.getValue().equals(asOpened.parameters().get(entry.getKey())))
                .map(entry -> entry.getKey() + " = " + entry.getValue().value())
                .collect(Collectors.joining(", "));
        String name = analysis.get().isEmpty() ? "run" : analysis.get();
        return altered.isEmpty() ? name : name + " (" + altered + ")";
    }

    private void followModel() {
        drafts.discardIf(path -> isGone(ItemPaths.owner(path)));
        if (isGone(selection.get())) {
            selection.set(ItemPaths.section(selection.get()).map(Slot::name).orElse(""));
        }
        if (!model().analyses().containsKey(analysis.get())) {
            analysis.set(model().analyses().keySet().stream().findFirst().orElse(""));
        }
        playhead.showModel(
                runs.shown().filter(run -> run.model().equals(model())).isEmpty());
    }

    private boolean isGone(String path) {
        return ItemPaths.isItem(path) && ItemPaths.item(model(), path).isEmpty();
    }

    private void followRun() {
        int frames = runs.shown().map(run -> run.frames().size()).orElse(0);
        if (runs.shown().equals(followed)) {
            playhead.grow(frames);
        } else {
            followed = runs.shown();
            playhead.restart(frames);
        }
    }
}
