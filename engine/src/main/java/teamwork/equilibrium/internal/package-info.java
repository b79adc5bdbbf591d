/**
 * What the solvers build on, and what the rest of the engine asks of them. This package is internal, so any of it may change.
 *
 * <ul>
 *   <li>{@link teamwork.equilibrium.internal.FirstOrder} is the condition that every method solves.
 *   <li>{@link teamwork.equilibrium.internal.Deviation} and {@link teamwork.equilibrium.internal.BestResponse} read the payoffs
 *       themselves, which checks the methods and gives the {@link teamwork.equilibrium.internal.Regrets}.
 *   <li>{@link teamwork.equilibrium.internal.OnArms} and {@link teamwork.equilibrium.internal.GridGame} keep to the learners' arms.
 * </ul>
 */
@NullMarked
package teamwork.equilibrium.internal;

import org.jspecify.annotations.NullMarked;
