package teamwork.learning.internal;

/**
 * One step of an episode. Running the steps from a list keeps the JIT from inlining them into one method, where JDK 17
 * would run out of nodes and box its vectors.
 */
public record Pass(String name, Runnable step) {}
