package teamwork.equilibrium;

/** Takes everyone's policies to a value for each arm of each player, both as {@code [player][arm]}. */
@FunctionalInterface
interface ArmValues {
    double[][] against(double[][] policies);

    /** Returns a function that has the same values and slopes at these policies, and may be much cheaper to call. */
    default ArmValues near(double[][] policies) {
        return this;
    }
}
