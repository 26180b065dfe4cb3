package dev.brink.io.saved;

import dev.brink.model.Model;
import dev.brink.numeric.Progress;
import dev.brink.result.Frame;
import dev.brink.result.Outline;
import dev.brink.result.Result;
import dev.brink.result.RunListener;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes a run to a result file as it goes, and hands on frames that are read back from there. A full disk must not
 * cost the answer, so after a fault the frames stay in memory, and {@link #finish} tells of it.
 */
public final class Recording implements RunListener, Closeable {
    /** Makes way for the file. It is not called until the run has something to store. */
    @FunctionalInterface
    public interface Site {
        Path prepare() throws IOException;
    }

    private interface Step<T> {
        T on(ResultWriter writer) throws IOException;
    }

    private final Site site;
    private final Origin origin;
    private final Model model;
    private final RunListener next;
    private @Nullable ResultWriter writer;
    private @Nullable IOException fault;

    public Recording(Site site, Origin origin, Model model, RunListener next) {
        this.site = site;
        this.origin = origin;
        this.model = model;
        this.next = next;
    }

    @Override
    public void started(Outline outline) {
        attempt(open -> open.add(outline));
        next.started(outline);
    }

    @Override
    public void frame(Frame frame) {
        keep(frame);
    }

    @Override
    public Frame keep(Frame frame) {
        return next.keep(attempt(open -> open.add(frame)).orElse(frame));
    }

    @Override
    public void progress(Progress progress) {
        next.progress(progress);
    }

    /** Ends the file. Its frames can be read until it is closed, or until nothing refers to them. */
    public void finish(Result result) throws IOException {
        attempt(open -> open.finish(result));
        if (fault != null) {
            throw fault;
        }
    }

    @Override
    public synchronized void close() throws IOException {
        if (writer != null) {
            writer.close();
        }
    }

    private synchronized <T> Optional<T> attempt(Step<T> step) {
        if (fault == null) {
            try {
                if (writer == null) {
                    writer = new ResultWriter(site.prepare(), origin, model);
                }
                return Optional.of(step.on(writer));
            } catch (IOException e) {
                fault = e;
            } catch (RuntimeException e) {
                fault = new IOException("a frame could not be stored: " + e, e);
            }
        }
        return Optional.empty();
    }
}
