package teamwork.equilibrium;

/**
 * The point of a disjunctive task at which a player is indifferent between working and free-riding.
 *
 * @param othersOutcome the outcome of the others alone; above it the player's best response is no effort
 * @param effort the player's effort if they do work there
 * @param outcome the team's outcome if they do
 * @param share their share of that outcome, the least they ever take
 */
public record Dropout(double othersOutcome, double effort, double outcome, double share) {}
