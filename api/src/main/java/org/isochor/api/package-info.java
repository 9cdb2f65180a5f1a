/**
 * The two doors: {@link org.isochor.api.PropertyEngine} for users, {@link org.isochor.api.Plugin}
 * for authors.
 *
 * <p>Throughout the API, values are SI and molar, nothing is null unless it is marked so, and the
 * collections returned are not to be changed. What may grow in later releases: interfaces that are
 * "implemented by the engine alone" may gain methods, the others default methods, and enums
 * constants. A record may gain components, but keeps its constructors and accessors, so do not take
 * one apart with a pattern. The wording of messages and of {@code toString} may change.
 */
package org.isochor.api;
