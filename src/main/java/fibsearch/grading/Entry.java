package fibsearch.grading;

import fibsearch.search.Column.Quantity;

/** A figure, with its place in the sheet and what it is meant to be. Each is equal only to itself. */
final class Entry {
    private final int row;
    private final int column;
    private final Quantity quantity;
    private final Figure figure;

    Entry(int row, int column, Quantity quantity, Figure figure) {
        this.row = row;
        this.column = column;
        this.quantity = quantity;
        this.figure = figure;
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    Quantity quantity() {
        return quantity;
    }

    Figure figure() {
        return figure;
    }

    double value() {
        return figure.value();
    }
}
