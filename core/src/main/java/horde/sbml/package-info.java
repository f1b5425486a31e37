/** Reads and writes SBML. */
@NullMarked
package horde.sbml;

import org.jspecify.annotations.NullMarked;
