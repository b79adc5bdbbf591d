/**
 * The library: games, their equilibria, and the learners. It exports none of its {@code internal} packages, which may change
 * in any release.
 */
@SuppressWarnings("requires-automatic") // Commons Math has no module descriptor.
module teamwork.engine {
    requires static transitive org.jspecify;
    requires static jdk.incubator.vector;
    requires commons.math3;
    requires javaluator;
    requires jdk.management;
    requires ojalgo;
    requires org.agrona;

    exports teamwork.analysis;
    exports teamwork.equilibrium;
    exports teamwork.experiment;
    exports teamwork.game;
    exports teamwork.learning;
    exports teamwork.parallel;
}
