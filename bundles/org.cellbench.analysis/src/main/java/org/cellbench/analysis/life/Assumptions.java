package org.cellbench.analysis.life;

/**
 * The forecast's three adjustable constants. Its study chooses them on some cells and scores them on others.
 *
 * @param kneeChance that a cell of which nothing is known has a knee before its end of life
 * @param freedom how many independent measurements a whole series is worth at most, as its errors are correlated
 * @param blur the standard deviation of the logarithm of the remaining life, for what no shape foresees
 */
record Assumptions(double kneeChance, int freedom, double blur) {
    static final Assumptions USUAL = new Assumptions(0.8, 10, 0.3);
}
