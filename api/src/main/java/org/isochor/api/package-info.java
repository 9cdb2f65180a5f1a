/**
 * The two doors: {@link org.isochor.api.PropertyEngine} for users, {@link org.isochor.api.Plugin}
 * for authors.
 */
package org.isochor.api;
