package teamwork.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Times the warm trainer of two builds over the whole {@link Grid}, so that no kind of training gets slower unnoticed. */
public final class Width {
    private static final int ROUNDS = 5;

    private Width() {}

    /** Takes a scratch folder, the other build's checkout, and then the words of {@link Choices}. */
    public static void main(String[] args) throws IOException {
        Path other = Path.of(args[1]);
        Choices choices = new Choices(List.of(args).subList(2, args.length));
        Pairs.printHeading(choices);
        try (Duel duel = new Duel(other, Shell.ROOT)) {
            for (String name : choices.quick() ? Grid.names().subList(0, 1) : Grid.names()) {
                if (choices.wants(name)) {
                    duel.at(Grid.class, name, choices.rounds(ROUNDS)).print(name, "ns");
                }
            }
        }
    }
}
