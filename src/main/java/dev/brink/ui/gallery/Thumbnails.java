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
import dev.brink.result.Outline;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import dev.brink.ui.state.Threads;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pictures of the examples, made in the background: first each mesh, then each solution, while the gallery shows. */
final class Thumbnails {
    /** A slow example is pictured as far as it has come by then. */
    private static final int SECONDS_EACH = 3;

    private final Threads threads;
    private final Set<ExampleCard> meshed = ConcurrentHashMap.newKeySet();
    private final Set<ExampleCard> solved = ConcurrentHashMap.newKeySet();
    private Cancellation round = new Cancellation();
    private volatile Cancellation solving = new Cancellation();

    Thumbnails(Threads threads) {
        this.threads = threads;
    }

    void resume(List<ExampleCard> cards) {
        pause();
        Cancellation mine = new Cancellation();
        round = mine;
        threads.compute().execute(() -> {
            paintEach(cards, meshed, mine, model -> picture(Analyses.preview(model, mine), null));
            paintEach(cards, solved, mine, model -> solve(model, mine));
        });
    }

    /** Leaves the processor to the user's own work. */
    void pause() {
        round.request();
        solving.request();
    }

    private void paintEach(
            List<ExampleCard> cards, Set<ExampleCard> done, Cancellation mine, Function<Model, Picture> painter) {
        for (ExampleCard card : cards) {
            if (!mine.isRequested() && !done.contains(card)) {
                try {
                    Picture picture = painter.apply(card.model());
                    mine.check();
                    done.add(card);
                    threads.window().execute(() -> card.show(picture));
                } catch (CancelledException | InvalidModelException | TooLargeException e) {
                    // The card keeps the picture it has, and opening it tells what is wrong.
                }
            }
        }
    }

    private Picture solve(Model model, Cancellation mine) {
        Cancellation limit = new Cancellation();
        solving = limit;
        mine.check();
        CompletableFuture.delayedExecutor(SECONDS_EACH, TimeUnit.SECONDS).execute(limit::request);
        Result result = Analyses.run(model, "", new Execution(1, limit), RunListener.SILENT);
        List<Frame> frames = result.frames();
        return picture(result.outline(), frames.isEmpty() ? null : frames.get(frames.size() - 1));
    }

    private static Picture picture(Outline outline, @Nullable Frame frame) {
        // Twice the size shown, for dense screens.
        return Thumbnail.of(outline, frame, 2 * ExampleCard.PICTURE_WIDTH, 2 * ExampleCard.PICTURE_HEIGHT);
    }
}
