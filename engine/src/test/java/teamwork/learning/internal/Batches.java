package teamwork.learning.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

/** Batches for tests. */
final class Batches {
    private Batches() {}

    /** On the vector kernel, once that is compiled. */
    static Batch vector(List<Team> teams, int arms) {
        Batch batch = new Batch(Kernels.of(true), teams, arms);
        assertTrue(batch.kernel.lanes() > 1, "the vector kernel must be available");
        WarmUp.of(batch);
        return batch;
    }

    static void runThrough(Batch batch, String last) {
        for (Pass pass : batch.passes()) {
            pass.step().run();
            if (pass.name().equals(last)) {
                return;
            }
        }
        throw new AssertionError("no pass is named " + last);
    }
}
