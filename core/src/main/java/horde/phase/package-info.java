/** Phase planes, phase lines and projections. */
@NullMarked
package horde.phase;

import org.jspecify.annotations.NullMarked;
