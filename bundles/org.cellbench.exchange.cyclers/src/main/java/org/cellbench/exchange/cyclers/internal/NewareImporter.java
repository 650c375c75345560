package org.cellbench.exchange.cyclers.internal;

import java.util.Optional;
import java.util.regex.Pattern;
import org.cellbench.exchange.CounterColumns.Measure;
import org.cellbench.exchange.CounterColumns.Restart;
import org.cellbench.exchange.Field;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.Layout;
import org.cellbench.exchange.Layout.Quirk;
import org.cellbench.text.table.Header;
import org.osgi.service.component.annotations.Component;

/** Neware's exports: flat, or in layers of cycles, steps and records, under English or Chinese names. */
@Component
public final class NewareImporter implements Importer {
    private static final Pattern STEP_HEADER = Pattern.compile("(?i)step (index|id)|工步号");

    @Override
    public String id() {
        return "neware";
    }

    /** Some of its names are Arbin's too. */
    @Override
    public int precedence() {
        return 1;
    }

    @Override
    public Optional<Layout> layout(Header header) {
        boolean layered = header.heading(0).text().isEmpty()
                && header.heading(1).text().isEmpty()
                && header.preamble().stream().anyMatch(STEP_HEADER.asPredicate());
        boolean records = layered
                || header.has("Record ID", "Record Index", "Record number", "Realtime", "数据序号", "记录序号", "总时间")
                || (header.has("DataPoint", "Cycle Index")
                        && header.has("Time")
                        && header.has("Total Time", "Cumulative Time", "Date"));
        if (!records || header.has("Test Time")) {
            return Optional.empty();
        }
        Layout layout = new Layout(header)
                .quirks(Quirk.SI_UNITS)
                .column(Field.TIME, "Total Time", "Cumulative Time", "总时间")
                .column(Field.STEP_TIME, "Time", "Relative Time", "Step Time", "时间")
                .column(Field.TIMESTAMP, "Date", "Realtime", "Absolute Time", "绝对时间", "日期")
                .column(Field.VOLTAGE, "Voltage", "Vol", "电压")
                .column(Field.CURRENT, "Current", "Cur", "电流")
                .column(Field.CYCLE, "Cycle Index", "Cycle ID", "Cycle", "循环号", "循环")
                .column(Field.STEP, "Step Index", "Step ID", "Step", "工步号")
                .column(Field.STEP_COUNT, "Step Number", "工步序号")
                .column(Field.STEP_TYPE, "Step Type", "Step Name", "Status", "工步类型", "状态")
                .column(Field.TEMPERATURE, "Temperature", "T1", "T2", "Aux CH TU1", "温度")
                .split(Measure.CAPACITY, Restart.EACH_STEP, "Chg. Cap.", "DChg. Cap.")
                .split(Measure.CAPACITY, Restart.EACH_STEP, "Capacitance_Chg", "Capacitance_DChg")
                .split(Measure.CAPACITY, Restart.EACH_STEP, "充电容量", "放电容量")
                .unsigned(Measure.CAPACITY, Restart.EACH_STEP, "Capacity", "Cap", "容量")
                .split(Measure.ENERGY, Restart.EACH_STEP, "Chg. Energy", "DChg. Energy")
                .split(Measure.ENERGY, Restart.EACH_STEP, "Engy_Chg", "Engy_DChg")
                .split(Measure.ENERGY, Restart.EACH_STEP, "充电能量", "放电能量")
                .unsigned(Measure.ENERGY, Restart.EACH_STEP, "Energy", "能量");
        if (layered) {
            layout.quirks(Quirk.LONG_ROWS).interludes(new NewareLayers(header));
        }
        return Optional.of(layout);
    }
}
