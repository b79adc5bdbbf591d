/**
 * The games' pure equilibria, found without any learning. Start at {@link teamwork.equilibrium.Solver}; {@link
 * teamwork.equilibrium.Theory} has the paper's objects.
 */
@NullMarked
package teamwork.equilibrium;

import org.jspecify.annotations.NullMarked;
