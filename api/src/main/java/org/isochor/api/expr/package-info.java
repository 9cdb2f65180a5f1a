/** The expressions in which models are written. The engine differentiates and compiles them. */
package org.isochor.api.expr;
