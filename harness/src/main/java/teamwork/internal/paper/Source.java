package teamwork.internal.paper;

import java.util.List;
import java.util.Locale;

/** Where a value set beside the paper's comes from. */
enum Source {
    EXACT,
    CONSTANT,
    ANNEALED;

    static final List<Source> ALL = List.of(values());
    static final List<Source> LEARNED = List.of(CONSTANT, ANNEALED);

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
