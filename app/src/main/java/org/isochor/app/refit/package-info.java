/**
 * A maintainer's tool that rebuilds the plugins' refitted parameter sets from the bundled tables.
 */
package org.isochor.app.refit;
