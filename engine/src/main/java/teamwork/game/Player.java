package teamwork.game;

/**
 * One member of a team.
 *
 * @param expertise work done in a unit of time on the task
 * @param weight how much the player's contribution counts in the outcome
 * @param alpha how much the player values free time, against the grade
 * @param leisure free time enjoyed in a unit of time off the task
 */
public record Player(double expertise, double weight, double alpha, double leisure) {
    /** The range of {@link #expertise()}. */
    public static final Parameter EXPERTISE =
            Parameter.real("expertise", 0, 1, "the work that a player does in a unit of time");

    /** The range and default of {@link #weight()}. */
    public static final Parameter WEIGHT = Parameter.real(
                    "weight", 1e-6, 1e6, "how much a player's work counts in the team's outcome")
            .orElse(1);

    /** The range and default of {@link #alpha()}. */
    public static final Parameter ALPHA = Parameter.real(
                    "alpha", 1e-3, 1e3, "how much a player values free time: its exponent in the payoff")
            .orElse(2);

    /** The range and default of {@link #leisure()}. */
    public static final Parameter LEISURE = Parameter.real(
                    "leisure", 1e-6, 1e6, "the free time that a player enjoys in a unit of time not worked")
            .orElse(1);

    /** Checks every value against its range. */
    public Player {
        expertise = EXPERTISE.check(expertise);
        weight = WEIGHT.check(weight);
        alpha = ALPHA.check(alpha);
        leisure = LEISURE.check(leisure);
    }

    /** Returns a player of this expertise, with the default weight, alpha and leisure. */
    public static Player of(double expertise) {
        return new Player(
                expertise,
                WEIGHT.defaultValue().orElseThrow(),
                ALPHA.defaultValue().orElseThrow(),
                LEISURE.defaultValue().orElseThrow());
    }
}
