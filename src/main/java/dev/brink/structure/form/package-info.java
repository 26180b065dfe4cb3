/** Finds the shape in which fabric and cables have the stress that was asked for. */
@NullMarked
package dev.brink.structure.form;

import org.jspecify.annotations.NullMarked;
