/** The commands. They parse flags, call the other packages and print. No other package uses this one. */
@NullMarked
package dev.rapidity.cli;

import org.jspecify.annotations.NullMarked;
