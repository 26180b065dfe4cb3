/** What every solver yields: an outline, frames with named fields, and outputs. All of it is immutable. */
@NullMarked
package dev.brink.result;

import org.jspecify.annotations.NullMarked;
