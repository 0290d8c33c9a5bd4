/** Messages for the user, before they become text for the command line or for a Java program. */
@NullMarked
package io.github.s112.model.messages;

import org.jspecify.annotations.NullMarked;
