/** What the writers of other tools' formats share. */
@NullMarked
package horde.export;

import org.jspecify.annotations.NullMarked;
