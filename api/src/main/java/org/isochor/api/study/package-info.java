/** Fitting models to data, comparing them on data, and checking them. */
package org.isochor.api.study;
