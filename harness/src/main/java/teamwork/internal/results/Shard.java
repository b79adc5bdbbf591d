package teamwork.internal.results;

import java.util.OptionalLong;
import teamwork.internal.text.BadInput;
import teamwork.internal.text.Numbers;

/** One of {@code count} consecutive parts of a study, counted from 0. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(0, 1);

    private static final int MOST_SHARDS = 1_000_000;

    /** Reads text such as {@code 0/4}. */
    public static Shard parse(String text) {
        String[] parts = text.split("/", -1);
        if (parts.length == 2) {
            long count = Numbers.whole(parts[1], 1, MOST_SHARDS).orElse(0);
            OptionalLong index = Numbers.whole(parts[0], 0, count - 1);
            if (index.isPresent()) {
                return new Shard((int) index.getAsLong(), (int) count);
            }
        }
        throw BadInput.value("--shard", "the shard", text, "I/N, with I from 0 to N - 1 and N up to " + MOST_SHARDS);
    }

    public boolean isWhole() {
        return count == 1;
    }

    /** Returns the shard's first run, in a study of so many runs. */
    long first(long studyRuns) {
        return studyRuns * index / count;
    }

    /** Returns the run after the shard's last. */
    long end(long studyRuns) {
        return studyRuns * (index + 1) / count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
