/**
 * The failures that every part of the job may report to a user. Uses nothing else.
 */
@NullMarked
package dev.rapidity;

import org.jspecify.annotations.NullMarked;
