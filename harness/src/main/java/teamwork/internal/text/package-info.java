/** Numbers, tables and errors as people read them. Internal: the command line is the interface. */
@NullMarked
package teamwork.internal.text;

import org.jspecify.annotations.NullMarked;
