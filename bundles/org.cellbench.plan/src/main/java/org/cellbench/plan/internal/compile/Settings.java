package org.cellbench.plan.internal.compile;

import java.util.Optional;
import org.cellbench.chemistry.Range;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Dimension;
import org.cellbench.engine.program.Activity;
import org.cellbench.plan.model.LimitSettings;
import org.cellbench.plan.model.Recording;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * What a step inherits from the plan and the blocks around it.
 *
 * @param loop the loop whose passes are the cycles here
 * @param passCounter the variable that counts the passes of the innermost loop, or -1
 */
record Settings(Fence fence, Activity.Sampling sampling, int loop, int passCounter, boolean checkUp) {
    private static final Range PERIOD_SECONDS = new Range(0.01, 60);
    private static final double NEVER = Double.POSITIVE_INFINITY;

    static Settings of(Battery battery) {
        return new Settings(
                Fence.of(battery), new Activity.Sampling(1, 0, NEVER, NEVER, NEVER), Activity.Place.NO_LOOP, -1, false);
    }

    /** With the {@code sample}, {@code record} and {@code limits} of a plan or a step. */
    Settings within(
            Source source,
            EObject owner,
            @Nullable String sample,
            @Nullable Recording record,
            @Nullable LimitSettings limits) {
        double period = source.read(source.at(owner, "sample"), sample, text -> period(source, text))
                .orElse(sampling.periodSeconds());
        Activity.Sampling kept = record == null
                ? new Activity.Sampling(
                        period,
                        sampling.keepSeconds(),
                        sampling.keepVolts(),
                        sampling.keepAmps(),
                        sampling.keepCelsius())
                : recording(source, record, period);
        return new Settings(limits == null ? fence : fence.within(source, limits), kept, loop, passCounter, checkUp);
    }

    Settings inLoop(int counter, boolean cycles) {
        return new Settings(fence, sampling, cycles ? counter : loop, counter, checkUp);
    }

    Settings asCheckUp(boolean flag) {
        return new Settings(fence, sampling, loop, passCounter, flag);
    }

    private static double period(Source source, String text) {
        double seconds = source.constant("sample", text, Dimension.TIME);
        if (!PERIOD_SECONDS.contains(seconds)) {
            throw new BadInputException(
                    "`sample` is how often the guard looks at the cell, from 10 ms to 60 s. To keep fewer rows, use `record`.");
        }
        return seconds;
    }

    private static Activity.Sampling recording(Source source, Recording record, double period) {
        Optional<Double> volts = source.positive(record, "voltage", record.getVoltage(), Dimension.VOLTAGE);
        Optional<Double> amps = source.positive(record, "current", record.getCurrent(), Dimension.CURRENT);
        Optional<Double> celsius =
                source.positive(record, "temperature", record.getTemperature(), Dimension.TEMPERATURE);
        boolean byChange = volts.isPresent() || amps.isPresent() || celsius.isPresent();
        double every = source.positive(record, "every", record.getEvery(), Dimension.TIME)
                .orElse(byChange ? NEVER : 0);
        return new Activity.Sampling(period, every, volts.orElse(NEVER), amps.orElse(NEVER), celsius.orElse(NEVER));
    }
}
