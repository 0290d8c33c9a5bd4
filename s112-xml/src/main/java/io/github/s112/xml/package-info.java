/**
 * S-112 datasets as plain XML. {@link io.github.s112.xml.PlainXml} streams them, and {@link
 * io.github.s112.xml.S112Dataset} binds them with JAXB.
 */
@NullMarked
package io.github.s112.xml;

import org.jspecify.annotations.NullMarked;
