package dev.brink.numeric.sparse;

import dev.brink.numeric.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * Shares the panels among threads: first whole subtrees, then the panels above them one by one, lowest first.
 *
 * <p>Threads take tasks in that order, and wait for a source only when they need it. So neighbouring panels of a large
 * separator overlap, and the earliest unfinished task can always go on. A panel takes its updates in one fixed order
 * on one thread, which makes the factor the same to the last bit for any number of threads.
 */
final class Schedule {
    private static final int SUBTREES = 64;
    private static final int SPINS = 2000;
    private static final long NAP_NANOS = 20_000;

    private record Task(int from, int to, int level, double work) {}

    private final Factor factor;
    private final List<Task> tasks;
    private final List<PanelWorker> workers = new ArrayList<>();

    Schedule(Factor factor) {
        this.factor = factor;
        this.tasks = plan(factor.structure);
    }

    private static List<Task> plan(Structure structure) {
        int count = structure.panels.length;
        double[] work = new double[count];
        int[] descendants = new int[count];
        double total = 0;
        for (int p = 0; p < count; p++) {
            Panel panel = structure.panels[p];
            double own = (double) panel.width() * panel.height() * panel.height();
            total += own;
            work[p] += own;
            if (structure.parent(p) >= 0) {
                work[structure.parent(p)] += work[p];
                descendants[structure.parent(p)] += descendants[p] + 1;
            }
        }
        List<Task> tasks = new ArrayList<>();
        int[] level = new int[count];
        for (int p = 0; p < count; p++) {
            int parent = structure.parent(p);
            if (work[p] > total / SUBTREES) {
                tasks.add(new Task(p, p + 1, level[p], work[p]));
            } else if (parent < 0 || work[parent] > total / SUBTREES) {
                tasks.add(new Task(p - descendants[p], p + 1, 0, work[p]));
            } else {
                continue;
            }
            if (parent >= 0) {
                level[parent] = Math.max(level[parent], level[p] + 1);
            }
        }
        tasks.sort(Comparator.comparingInt(Task::level).thenComparingDouble(task -> -task.work()));
        return tasks;
    }

    void run(double[] values, double[] scales, int threads, Cancellation cancellation) {
        while (workers.size() < threads) {
            workers.add(new PanelWorker(factor));
        }
        Run run = new Run(values, scales, cancellation);
        if (threads == 1) {
            run.work(workers.get(0));
        } else {
            IntStream.range(0, threads).parallel().forEach(thread -> run.work(workers.get(thread)));
        }
        cancellation.check();
    }

    private final class Run {
        private final double[] values;
        private final double[] scales;
        private final Cancellation cancellation;
        private final AtomicInteger nextTask = new AtomicInteger();
        private final AtomicIntegerArray finished = new AtomicIntegerArray(factor.blocks.length);
        private volatile boolean failed;

        Run(double[] values, double[] scales, Cancellation cancellation) {
            this.values = values;
            this.scales = scales;
            this.cancellation = cancellation;
        }

        /** Returns rather than throws on a stop, so that no thread is still writing when the caller goes on. */
        void work(PanelWorker worker) {
            try {
                for (int t = nextTask.getAndIncrement(); t < tasks.size(); t = nextTask.getAndIncrement()) {
                    for (int panel = tasks.get(t).from(); panel < tasks.get(t).to(); panel++) {
                        if (!factorPanel(worker, panel)) {
                            return;
                        }
                    }
                }
            } catch (RuntimeException | Error e) {
                failed = true;
                throw e;
            }
        }

        private boolean factorPanel(PanelWorker worker, int panel) {
            worker.load(panel, values, scales);
            int[] updates = factor.structure.updates[panel];
            for (int u = 0; u < updates.length; u += 2) {
                if (!await(updates[u])) {
                    return false;
                }
                worker.update(panel, updates[u], updates[u + 1]);
            }
            worker.finish(panel, scales);
            finished.setRelease(panel, 1);
            return !isStopped();
        }

        private boolean await(int panel) {
            for (long spins = 0; finished.getAcquire(panel) == 0 && !isStopped(); spins++) {
                if (spins < SPINS) {
                    Thread.onSpinWait();
                } else {
                    LockSupport.parkNanos(NAP_NANOS);
                }
            }
            return !isStopped();
        }

        private boolean isStopped() {
            return failed || cancellation.isRequested();
        }
    }
}
