/**
 * What the modeller does to a model, as pure functions that need no window. An edit that cannot be made throws
 * {@link dev.brink.model.InvalidModelException}, in words for the user.
 */
@NullMarked
package dev.brink.edit;

import org.jspecify.annotations.NullMarked;
