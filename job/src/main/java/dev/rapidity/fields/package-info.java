/** Users' formulas as fields of a snapshot, and their reductions on Spark. */
@NullMarked
package dev.rapidity.fields;

import org.jspecify.annotations.NullMarked;
