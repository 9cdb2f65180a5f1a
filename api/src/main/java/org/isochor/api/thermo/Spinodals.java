package org.isochor.api.thermo;

/**
 * The limits of metastability on one isotherm.
 *
 * @param liquid where the superheated liquid ends
 * @param vapour where the supersaturated vapour ends
 */
public record Spinodals(State liquid, State vapour) {}
