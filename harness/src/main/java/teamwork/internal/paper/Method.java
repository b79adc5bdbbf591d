package teamwork.internal.paper;

import java.util.List;
import java.util.Locale;

/** Where a value set beside the paper's comes from. */
enum Method {
    EXACT,
    CONSTANT,
    ANNEALED;

    static final List<Method> ALL = List.of(values());
    static final List<Method> LEARNED = List.of(CONSTANT, ANNEALED);

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
