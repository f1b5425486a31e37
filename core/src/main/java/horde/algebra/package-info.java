/** Exact algebra on polynomials and their ratios. It knows nothing of models, and is the only package that uses JAS. */
@NullMarked
package horde.algebra;

import org.jspecify.annotations.NullMarked;
