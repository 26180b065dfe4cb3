/**
 * A model as its author wrote it: immutable records whose numbers are still expressions. The {@code Key} annotations
 * on them drive the file format, its schema, validation and the property sheet, so a new field needs no other code.
 */
@NullMarked
package dev.brink.model;

import org.jspecify.annotations.NullMarked;
