package io.github.s112.model;

import java.math.BigDecimal;

/**
 * The numbers that an attribute may take, in its unit.
 *
 * @param min the least, which is allowed
 * @param max the greatest, which is allowed
 * @param step the difference between one value and the next, such as 0.01
 */
public record ValueRange(BigDecimal min, BigDecimal max, BigDecimal step) {}
