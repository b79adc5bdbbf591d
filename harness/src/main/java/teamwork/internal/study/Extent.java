package teamwork.internal.study;

/** The most that any scenario of a study asks for. */
public final class Extent {
    private int players;
    private int arms;
    private int episodes;
    private int replicates;
    private int nameLength;
    private boolean locksIn;

    Extent() {}

    void cover(Scenario scenario) {
        players = Math.max(players, scenario.game().size());
        arms = Math.max(arms, scenario.learner().arms());
        episodes = Math.max(episodes, scenario.learner().episodes());
        replicates = Math.max(replicates, scenario.replicates());
        nameLength = Math.max(nameLength, (int) scenario.name().codePoints().count());
        locksIn |= scenario.learner().locksIn();
    }

    public int players() {
        return players;
    }

    public int arms() {
        return arms;
    }

    public int episodes() {
        return episodes;
    }

    int replicates() {
        return replicates;
    }

    public int nameLength() {
        return nameLength;
    }

    /** Whether some learner is so cold that it will keep the first arm it draws. */
    public boolean locksIn() {
        return locksIn;
    }
}
