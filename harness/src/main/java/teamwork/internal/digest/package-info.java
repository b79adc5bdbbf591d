/**
 * What each command wants from a folder, and the one pass that gathers it. Internal: the command line is the interface.
 *
 * <p>Read {@link teamwork.internal.digest.SummaryDigest} first. A digest may begin with a short reading of a few columns, which plans its
 * keys and bins. The views get it when it is finished.
 */
@NullMarked
package teamwork.internal.digest;

import org.jspecify.annotations.NullMarked;
