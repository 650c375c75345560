package org.cellbench.chemistry;

/**
 * What a plain step asks of a battery.
 *
 * @param amps the highest current; NaN if it is known only during the run
 * @param volts the voltage that a hold keeps, or that limits a charge
 * @param mostAh the most that its own conditions let through; infinite if they set no bound
 * @param sensesFull it ends on -ΔV, dT/dt, a plateau or a temperature
 * @param brief it is a pulse or a profile
 * @param override the plan accepts a risk that would otherwise be refused
 */
public record Duty(
        Kind kind, double amps, double volts, double mostAh, boolean sensesFull, boolean brief, boolean override) {
    /** What the step does. */
    public enum Kind {
        CHARGE,
        DISCHARGE,
        HOLD
    }
}
