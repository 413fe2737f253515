/** From a case's entries to a checked {@link dev.rapidity.cases.Case}. It may use the kernels' settings, and no Spark. */
@NullMarked
package dev.rapidity.cases;

import org.jspecify.annotations.NullMarked;
