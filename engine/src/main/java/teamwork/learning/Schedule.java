package teamwork.learning;

/** How the temperature moves during training. Each schedule brings its own default settings. */
public enum Schedule {
    /** The temperature falls geometrically from 0.3 to 0.01, and {@code rate_k} is 1000. */
    ANNEALED(0.3, 0.01, 1000),
    /** The paper's method. The temperature stays at 0.1, and {@code rate_k} is 3000. */
    CONSTANT(0.1, 0.1, 3000);

    final double temperature;
    final double finalTemperature;
    final double rateK;

    Schedule(double temperature, double finalTemperature, double rateK) {
        this.temperature = temperature;
        this.finalTemperature = finalTemperature;
        this.rateK = rateK;
    }
}
