/** Runs batches on Apache Spark. It knows nothing of models. */
@NullMarked
package horde.spark;

import org.jspecify.annotations.NullMarked;
