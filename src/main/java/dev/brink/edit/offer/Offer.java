package dev.brink.edit.offer;

import dev.brink.edit.Edit;
import java.util.function.Supplier;

/**
 * An edit that is on offer.
 *
 * @param group the submenu that it stands in; empty for none
 */
public record Offer(String group, String label, Supplier<Edit> edit) {}
