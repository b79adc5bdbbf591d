/**
 * The equilibria of a game, found without any learning. Start at {@link teamwork.equilibrium.Solver}, which returns a {@link
 * teamwork.equilibrium.Solution} of {@link teamwork.equilibrium.Profile}s. The other public classes answer further questions:
 *
 * <ul>
 *   <li>{@link teamwork.equilibrium.Regret}: how far are these efforts from an equilibrium?
 *   <li>{@link teamwork.equilibrium.Derivatives}: how does an equilibrium move with each parameter?
 *   <li>{@link teamwork.equilibrium.Welfare}: which efforts would be best for the team?
 *   <li>{@link teamwork.equilibrium.Logit}: where do softmax learners come to rest?
 *   <li>{@link teamwork.equilibrium.Theory}: what are the paper's replacement and share functions?
 * </ul>
 *
 * <h2>Reading the source</h2>
 *
 * <p>Read {@code Solver}, then {@code internal.FirstOrder} for the equation that every method solves, then {@code
 * ConcaveSolver}, the simplest method. The grade and rho choose the method:
 *
 * <table>
 *   <caption>Which solver takes which game</caption>
 *   <tr><th>Grade</th><th>rho up to 1</th><th>rho above 1</th></tr>
 *   <tr><td>linear, or logistic with one rung</td><td>{@code ConcaveSolver}</td>
 *       <td>{@code DisjunctiveSolver}, by {@code ActiveSets}</td></tr>
 *   <tr><td>step</td><td>{@code StepSolver}, by {@code ConcaveSolver}</td><td>{@code StepSolver}, by {@code ActiveSets}</td></tr>
 *   <tr><td>logistic with several rungs, or the user's own</td><td>{@code ScanSolver}</td><td>{@code ScanSolver}</td></tr>
 * </table>
 *
 * <p>A method only proposes {@code Candidates}. Each is then checked by {@code internal.Deviation}, {@code BestResponse} and {@code
 * PayoffPeak}, which read the payoffs and must never use {@code FirstOrder}: the check means something because it shares no equation
 * with the methods.
 *
 * <p>Four searches take Newton's steps first: {@code internal.Newton} for the concave root, {@code internal.DropoutSteps}, {@code
 * PayoffPeak} for a best response, and {@code WelfarePeak} for the optimum. Each returns nothing if it does not converge, and its caller
 * then keeps to a search by brackets, which always does.
 */
@NullMarked
package teamwork.equilibrium;

import org.jspecify.annotations.NullMarked;
