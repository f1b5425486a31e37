/** Reads and writes the {@code .ode} files of XPPAUT. */
@NullMarked
package horde.xpp;

import org.jspecify.annotations.NullMarked;
