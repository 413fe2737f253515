/** The formulas of a case: their syntax, their names and their values. A formula is arithmetic and reaches nothing else. */
@NullMarked
package dev.rapidity.formula;

import org.jspecify.annotations.NullMarked;
