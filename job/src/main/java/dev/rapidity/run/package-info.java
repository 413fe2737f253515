/** Takes a case from its start or its last checkpoint to its end on Spark, and writes its directory. Uses the solver, the store and the plots. */
@NullMarked
package dev.rapidity.run;

import org.jspecify.annotations.NullMarked;
