/** What a model's author writes: the equation, its parameters and its limits; and fluids. */
package org.isochor.api.model;
