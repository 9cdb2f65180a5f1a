/** Compares models on data and fits them to it, through the public {@code BoundFluid} alone. */
package org.isochor.engine.study;
