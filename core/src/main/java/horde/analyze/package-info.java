/** The pencil work on a model: conserved quantities, equilibria, stability and R0. */
@NullMarked
package horde.analyze;

import org.jspecify.annotations.NullMarked;
