/** Charts of a run's history, laid out and painted on any pad. */
@NullMarked
package dev.brink.render.plot;

import org.jspecify.annotations.NullMarked;
