/** Finds the zeros, extremes and integrals of formulas along a step of the solution. */
@NullMarked
package horde.locate;

import org.jspecify.annotations.NullMarked;
