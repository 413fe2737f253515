/** Paths and whole files on Hadoop's file systems. Knows no format, and uses nothing of ours. */
@NullMarked
package dev.rapidity.files;

import org.jspecify.annotations.NullMarked;
