package io.github.s112.imports.internal.table;

import io.github.s112.model.Attribute;
import io.github.s112.model.values.AttributeValues;
import java.util.AbstractList;
import java.util.RandomAccess;

/**
 * The cells of a row, stored as one string and the index at which each cell ends. One thread splits a row and another
 * thread reads it. Making each cell's string on the reading thread is quicker than fetching that string from another
 * core's cache.
 */
final class PackedCells extends AbstractList<String> implements RandomAccess {
    private final String text;
    private final int[] ends;

    PackedCells(String text, int[] ends) {
        this.text = text;
        this.ends = ends;
    }

    private int start(int index) {
        return index == 0 ? 0 : ends[index - 1];
    }

    @Override
    public String get(int index) {
        return isEmpty(index) ? "" : text.substring(start(index), ends[index]);
    }

    /** A cell beyond the end of the row is empty too. */
    boolean isEmpty(int index) {
        return index >= ends.length || start(index) == ends[index];
    }

    /** Does {@link AttributeValues#tryPlain} on a cell, without making a string of it. */
    boolean tryPlain(int index, Attribute attribute, AttributeValues values) {
        return values.tryPlain(attribute, text, start(index), ends[index]);
    }

    @Override
    public int size() {
        return ends.length;
    }
}
