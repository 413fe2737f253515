/** The commands. They parse flags, call the other packages and print. */
@NullMarked
package dev.rapidity.cli;

import org.jspecify.annotations.NullMarked;
