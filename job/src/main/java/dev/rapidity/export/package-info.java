/**
 * Snapshots in other programs' formats: CSV, VTK and XDMF. Streams them from the store, and uses no Spark.
 */
@NullMarked
package dev.rapidity.export;

import org.jspecify.annotations.NullMarked;
