/**
 * Brink for Java programs: start at {@link dev.brink.api.Study}. Later releases add to this package and take nothing
 * away. Every other package is internal, and may change.
 */
@NullMarked
package dev.brink.api;

import org.jspecify.annotations.NullMarked;
