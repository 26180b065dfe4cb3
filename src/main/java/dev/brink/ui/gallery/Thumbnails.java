package dev.brink.ui.gallery;

import dev.brink.analysis.Analyses;
import dev.brink.model.InvalidModelException;
import dev.brink.model.Model;
import dev.brink.numeric.Cancellation;
import dev.brink.numeric.CancelledException;
import dev.brink.numeric.Execution;
import dev.brink.numeric.TooLargeException;
import dev.brink.render.Picture;
import dev.brink.render.Thumbnail;
import dev.brink.result.Frame;
import dev.brink.result.Motion;
import dev.brink.result.Outline;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import dev.brink.result.Status;
import dev.brink.ui.state.Threads;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pictures of the examples, made in the background: first each mesh, then each solution, while the gallery shows. */
final class Thumbnails {
    /** A slow example is pictured as far as it has come by then. */
    private static final int SECONDS_EACH = 2;

    private final Threads threads;
    private final PictureStore store;
    private final Set<ExampleCard> pictured = ConcurrentHashMap.newKeySet();
    private final Set<ExampleCard> solved = ConcurrentHashMap.newKeySet();
    private Cancellation round = new Cancellation();
    private volatile Cancellation solving = new Cancellation();

    Thumbnails(Path folder, Threads threads) {
        this.threads = threads;
        // Twice the size shown, for dense screens.
        this.store = new PictureStore(folder, 2 * ExampleCard.PICTURE_WIDTH, 2 * ExampleCard.PICTURE_HEIGHT);
    }

    void resume(List<ExampleCard> cards) {
        pause();
        Cancellation mine = new Cancellation();
        round = mine;
        threads.compute().execute(() -> {
            paintEach(cards, solved, mine, store::load);
            paintEach(cards, pictured, mine, model -> Optional.of(picture(Analyses.preview(model, mine), null)));
            paintEach(cards, solved, mine, model -> solve(model, mine));
        });
    }

    /** Leaves the processor to the user's own work. */
    void pause() {
        round.request();
        solving.request();
    }

    private void paintEach(
            List<ExampleCard> cards,
            Set<ExampleCard> done,
            Cancellation mine,
            Function<Model, Optional<Picture>> painter) {
        for (ExampleCard card : cards) {
            if (!mine.isRequested() && !done.contains(card)) {
                try {
                    painter.apply(card.model()).ifPresent(picture -> {
                        mine.check();
                        done.add(card);
                        pictured.add(card);
                        threads.window().execute(() -> card.show(picture));
                    });
                } catch (CancelledException | InvalidModelException | TooLargeException e) {
                    // The card keeps the picture it has, and opening it tells what is wrong.
                }
            }
        }
    }

    private Optional<Picture> solve(Model model, Cancellation mine) {
        Cancellation limit = new Cancellation();
        solving = limit;
        mine.check();
        CompletableFuture.delayedExecutor(SECONDS_EACH, TimeUnit.SECONDS).execute(limit::request);
        Result result = Analyses.run(model, "", new Execution(1, limit), RunListener.SILENT);
        mine.check();
        List<Frame> frames = result.frames();
        // One that came nowhere keeps its mesh for a picture, and is not tried again.
        boolean reached = frames.size() >= (result.status() == Status.COMPLETED ? 1 : 2);
        int telling = result.outline().motion() == Motion.MODE ? 0 : frames.size() - 1;
        Picture picture = picture(result.outline(), reached ? frames.get(telling) : null);
        store.save(model, picture);
        return Optional.of(picture);
    }

    private Picture picture(Outline outline, @Nullable Frame frame) {
        return Thumbnail.of(outline, frame, store.width(), store.height());
    }
}
