/**
 * Internal: the training kernel. Nothing here is part of the library's interface, and any of it may change. Read this
 * page, and then {@link teamwork.learning.internal.Batch}.
 *
 * <h2>Words</h2>
 *
 * <p>A <em>batch</em> is many teams of one size that train in step on one thread. It has an array for each quantity, so
 * that one vector instruction serves several players.
 *
 * <ul>
 *   <li>A <em>cell</em> is one player of one team, and the index of whatever a player has one of, such as their reward.
 *       {@link teamwork.learning.internal.base.Shape} lays the cells out.
 *   <li>An <em>arm</em> is an effort, counted in steps from 0. Its <em>value</em> is what the player has learned of it: Q, or
 *       whatever the policy keeps in place of Q. Qmax is a player's largest value.
 *   <li>A <em>slot</em> is an index in an array that holds a table for every cell, such as the array of all the values.
 *   <li>A <em>unit</em> is the amount of payoff that a cell counts as 1. {@link teamwork.learning.internal.bandit.Bandits}
 *       says why each cell has its own.
 *   <li>A <em>log</em> is to base 2, unless it is called natural.
 *   <li>A <em>pass</em> is one short loop over all the cells or teams, from arrays to arrays.
 *   <li>A <em>flag</em> is an int that means yes when it is negative. {@link teamwork.learning.internal.base.Bits} says why.
 * </ul>
 *
 * <h2>One episode</h2>
 *
 * <p>An episode is a fixed list of passes, and allocates nothing. The package of each step is in brackets.
 *
 * <ol>
 *   <li><b>Cool.</b> Each player's temperature and learning rate are set ({@code bandit}).
 *   <li><b>Roll.</b> Each cell's own generator gives it 32 random bits ({@code base}). A sampler that needs more rolls again.
 *   <li><b>Draw.</b> The policy's sampler turns those bits into an arm ({@code softmax}, which also has
 *       Exp3, {@code greedy} or {@code means}).
 *   <li><b>Pay.</b> The arms become each team's outcome, the outcome a grade, and the grade each cell's reward ({@code
 *       reward}). This is done in logarithms, since payoffs can lie far outside a float's range.
 *   <li><b>Learn.</b> The sampler updates each drawn arm's value, and any sums or counts that it keeps.
 * </ol>
 *
 * <p>Between episodes the trainer may add what was played to a {@link teamwork.learning.internal.Tally}, or look at the
 * tables through a {@link teamwork.learning.internal.Readout}. Neither disturbs a later draw.
 *
 * <h2>Limits</h2>
 *
 * <p>The kernel relies on the ranges that {@code Game} and {@code Learner} check: at most 4,097 arms, a temperature of 1e-6
 * or more, an alpha and a leisure above 0, and a noise of at most 2. It reads every parameter at a float's precision, by a
 * cast or through {@code GameIdentity.rounded}, so that runs with one seed have one set of constants. A value below 2^-68 of
 * its cell's unit counts as 0.
 *
 * <h2>Twins</h2>
 *
 * <p>A class holds its arrays, and defines its passes in plain Java. Beside it lies its <em>vector twin</em>, a subclass
 * whose name ends in {@code OnVectors}. That overrides the passes, and must round in just the same way. Read the plain one.
 * The <em>scalar engine</em> runs the plain classes, and the <em>vector engine</em> their twins.
 *
 * <p>No float is ever added across the places of a vector, unless it is a whole number, whose sums are exact. Where a batch
 * runs a pass for the sake of some teams, that pass leaves the bits of the others alone. So what a team learns cannot
 * depend on the other teams in its batch, or on the vector width.
 *
 * <p>Imports run one way: {@code base}, then {@code bandit}, then {@code reward} and the samplers, then this package.
 */
@NullMarked
package teamwork.learning.internal;

import org.jspecify.annotations.NullMarked;
