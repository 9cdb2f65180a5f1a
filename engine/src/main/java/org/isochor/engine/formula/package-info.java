/** Formula files: models with no Java. */
package org.isochor.engine.formula;
