/** Reads a case with the tables and the run that it names. */
@NullMarked
package dev.rapidity.loading;

import org.jspecify.annotations.NullMarked;
