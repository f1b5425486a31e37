/** Faults in the user's input, as data. */
@NullMarked
package horde.diagnostic;

import org.jspecify.annotations.NullMarked;
