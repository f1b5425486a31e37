/** Branches of equilibria along one parameter, and maps of the stable ones over two. */
@NullMarked
package horde.bifurcate;

import org.jspecify.annotations.NullMarked;
