/** Reads tables of measurements, as spreadsheets, data loggers and people save them. */
@NullMarked
package dev.brink.io.csv;

import org.jspecify.annotations.NullMarked;
