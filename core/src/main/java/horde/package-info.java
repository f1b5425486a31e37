/** Horde's public Java API, which starts at {@link horde.Horde}. The packages below this one are internal. */
@NullMarked
package horde;

import org.jspecify.annotations.NullMarked;
