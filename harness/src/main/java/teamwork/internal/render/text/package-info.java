/**
 * The words for parameters, columns and their values, which tables, figures and pages share. Internal: the command line is the
 * interface.
 *
 * <p>Read {@link teamwork.internal.render.text.Words} first, which names things for people. {@link
 * teamwork.internal.render.text.Names} goes the other way, from what a user types to a factor or a quantity, and {@link
 * teamwork.internal.render.text.Display} gives a number its unit and its digits.
 */
@NullMarked
package teamwork.internal.render.text;

import org.jspecify.annotations.NullMarked;
