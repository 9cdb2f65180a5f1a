/**
 * Symbolic algebra. An expression becomes a sum of products of interned atoms, a form in which like
 * terms merge, so that high derivatives grow polynomially and common parts are shared.
 */
package org.isochor.engine.graph;
