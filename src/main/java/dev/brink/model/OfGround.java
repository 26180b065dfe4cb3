package dev.brink.model;

/** An item that has a meaning only in a model of ground. */
public interface OfGround {}
