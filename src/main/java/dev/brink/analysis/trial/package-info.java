/** One run among many of the same analysis, as reliability analyses and sweeps make them. */
@NullMarked
package dev.brink.analysis.trial;

import org.jspecify.annotations.NullMarked;
