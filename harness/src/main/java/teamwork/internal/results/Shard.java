package teamwork.internal.results;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import teamwork.internal.text.BadInput;

/** One of {@code count} consecutive parts of a study, counted from 0. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(0, 1);
    private static final int MOST = 1_000_000;

    public static Shard parse(String text) {
        Matcher parts = Pattern.compile("(\\d{1,7})/(\\d{1,7})").matcher(text);
        Shard shard =
                parts.matches() ? new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2))) : null;
        if (shard == null || shard.index >= shard.count || shard.count > MOST) {
            throw BadInput.value("--shard", "the shard", text, "I/N, with I from 0 to N - 1 and N up to " + MOST);
        }
        return shard;
    }

    public long first(long runs) {
        return runs * index / count;
    }

    public long end(long runs) {
        return runs * (index + 1) / count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
