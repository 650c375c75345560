package org.cellbench.exchange.internal.read;

import org.cellbench.exchange.CounterColumns;
import org.cellbench.exchange.Layout;
import org.cellbench.text.table.Header;

/** A file's counter of charge or of energy, which turns its readings into what went in and what came out. */
final class Gauge {
    private final CounterColumns.Form form;
    private final Dial first;
    private final Dial second;
    private final int index;

    /** {@code index} is where its pair of values stands, in a reading's counters and in totals. */
    Gauge(Layout layout, CounterColumns columns, int index, Notices notices) {
        this.form = columns.form();
        this.first = new Dial(name(layout, columns.first()), columns.restart(), notices);
        this.second = new Dial(name(layout, columns.second()), columns.restart(), notices);
        this.index = index;
    }

    private static String name(Layout layout, int column) {
        return column == Header.NONE ? "" : layout.heading(column).text();
    }

    /** Replaces what the current says moved in this interval by what the counter says. */
    void correct(double[] moved, Reading reading, Interval interval) {
        double value = reading.counters[index];
        double in = moved[index];
        double out = moved[index + 1];
        double most = interval.mostAh * (index == Reading.ENERGY ? interval.meanVolts : 1);
        switch (form) {
            case SPLIT -> {
                moved[index] = first.rise(value, in, most, interval);
                moved[index + 1] = second.rise(reading.counters[index + 1], out, most, interval);
            }
            case UNSIGNED -> put(moved, interval.lastSign * first.rise(value, in + out, most, interval));
            case NET -> put(moved, directed(first.move(value, in - out, most, interval), most, interval));
        }
    }

    /** Some counters that are called net rise on discharge too, so the current's direction counts where it is clear. */
    private static double directed(double move, double most, Interval interval) {
        int both = interval.directionBefore + interval.direction;
        boolean clear = Math.abs(both) == 2 || (both != 0 && Math.abs(move) <= most);
        return clear ? Math.copySign(move, both) : move;
    }

    private void put(double[] moved, double net) {
        moved[index] = Math.max(net, 0);
        moved[index + 1] = Math.max(-net, 0);
    }
}
