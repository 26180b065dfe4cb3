package dev.brink.model;

/** A record with rules that span several of its keys. They are tried once every key is sound by itself. */
interface Checked {
    void check(Scope scope, Findings findings);

    /** Takes the rules that do not hold. */
    @FunctionalInterface
    interface Findings {
        void require(boolean holds, String key, String otherwise);
    }
}
