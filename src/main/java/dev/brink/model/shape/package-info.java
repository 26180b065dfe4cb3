/** The structure of the model's records, read once by reflection for everything that walks a model generically. */
@NullMarked
package dev.brink.model.shape;

import org.jspecify.annotations.NullMarked;
