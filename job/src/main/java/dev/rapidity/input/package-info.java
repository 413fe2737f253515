/** Reads files as people save them, TOML and tables, into entries that know where they were written. Knows no keys and no Spark. */
@NullMarked
package dev.rapidity.input;

import org.jspecify.annotations.NullMarked;
