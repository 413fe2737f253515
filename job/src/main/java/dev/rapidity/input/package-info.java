/** Reads files as people save them, into TOML entries that know where they were written, and tables of numbers. Knows no keys and no Spark. */
@NullMarked
package dev.rapidity.input;

import org.jspecify.annotations.NullMarked;
