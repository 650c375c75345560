package org.cellbench.exchange.cyclers.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellbench.analysis.Cycle;
import org.cellbench.analysis.Cycles;
import org.cellbench.analysis.Recording;
import org.cellbench.core.Numbers;
import org.cellbench.core.Problems;
import org.cellbench.core.run.Event;
import org.cellbench.exchange.Importer;
import org.cellbench.exchange.ReadOptions;
import org.cellbench.exchange.internal.PluggedDataFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One known test, written out in each layout that a maker is known to use. */
class ExportVariantsTest {
    /** The counters read this much above the integral, which shows that they were used. */
    private static final double GAIN = 1.004;

    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 4, 23, 0);
    private static final Pattern TOKEN = Pattern.compile("\\{([^}]+)}");
    private static final List<Importer> IMPORTERS = List.of(
            new ArbinImporter(),
            new BaSyTecImporter(),
            new BioLogicImporter(),
            new DigatronImporter(),
            new MaccorImporter(),
            new NewareImporter(),
            new NovonixImporter());

    @TempDir
    Path folder;

    /**
     * In a row, {@code {t*60}} scales a value, {@code {t:}} is h:mm:ss, {@code {a/b/c}} is a word for rest, charge and
     * discharge, and {@code {@pattern}} is the time stamp. A bar stands for a tab.
     */
    record Variant(String name, String charset, String header, String row) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Variant> variants() {
        return Stream.of(arbinAndMaccor(), newareAndBioLogic(), others()).flatMap(List::stream);
    }

    private static List<Variant> arbinAndMaccor() {
        return List.of(
                new Variant(
                        "arbin spaced",
                        "UTF-8",
                        "\uFEFFData Point,Date Time,Test Time (s),Step Time (s),Cycle Index,Step Index,Current (mA),Voltage (V),Charge Capacity (mAh),Discharge Capacity (mAh),Aux_Temperature_1 (C)",
                        "{n},|{@MM/dd/yyyy HH:mm:ss.SSS},{t},{st},{cycle},{step},{i*1000},{v},{cycleIn*1000},{cycleOut*1000},25"),
                new Variant(
                        "arbin underscored, never reset",
                        "UTF-8",
                        "Date_Time,Test_Time(s),Step_Index,Cycle_Index,Voltage(V),Current(A),Charge_Capacity(Ah),Discharge_Capacity(Ah)",
                        "{@yyyy/MM/dd HH:mm:ss},{t},{step},{cycle},{v},{i},{in},{out}"),
                new Variant(
                        "arbin without units or steps",
                        "UTF-8",
                        "Data_Point,Test_Time,DateTime,Step_Time,Step_Index,Cycle_Index,Current,Voltage,Charge_Capacity,Discharge_Capacity",
                        "{n},{t},{unix},,,{cycle}.0,{i},{v},{cycleIn},{cycleOut}"),
                new Variant(
                        "maccor A with thousands",
                        "UTF-8",
                        "Today's Date 08/15/2024  Date of Test:|03/04/2024\nRec#|Cyc#|Step|Test (Sec)|Step (Sec)|Amp-hr|Watt-hr|Amps|Volts|State|ES|DPt Time|WF Chg Cap",
                        "{n}|{cycle}|{step}|{t#}|{st#}|{q}|{q*3.6}|{i}|{v}|{R/C/D}|1|{@MM/dd/yyyy HH:mm:ss}|N/A"),
                new Variant(
                        "maccor B, unsigned",
                        "UTF-8",
                        "Filename:|x\nRec#|Cyc#|Step|TestTime|StepTime|Amp-hr|Amps|Volts|State|Aux #1| Units|Aux #2| Units|",
                        "{n}|{cycle}|{step}|  0d {t:}|  0d {st:}|{q}|{abs}|{v}|{R/C/D}|-2501.7| C  |25.0| C  "),
                new Variant(
                        "maccor C, minutes and decimal commas",
                        "windows-1252",
                        "Name:|ÿÿ\n\nRec|Cycle P|Cycle C|Step|TestTime|StepTime|Cap. [Ah]|Current [A]|Voltage [V]|Md\n",
                        "{n}|0|{cycle}|{step}|{min}|{stMin}|{q}|{abs}|{v}|{R/C/D}"),
                new Variant(
                        "maccor D, millivolts",
                        "UTF-8",
                        "Today's Date:|x\n\nRec#|Cyc#|Step|TestTime|StepTime|mAmp-hr|mWatt-hr|mAmps|Volts|State|DPt Time",
                        "{n}|{cycle}|{step}|0d {t:}|0d {st:}|{q*1000}|{q*3600}|{i*1000}|{v*1000}|{R/C/D}|{@MM/dd/yyyy h:mm:ss a}"),
                new Variant(
                        "maccor E",
                        "UTF-8",
                        "Today's Date ,x\nDate of Test:,y\nRec,Cycle C,Step,Test Time (sec),Step Time (sec),Capacity,Current,Voltage,DPT Time,Temp 1",
                        "{n},{cycle},{step},{t},{st},{q},{i},{v},{@dd-MMM-yy h:mm:ss a},25"),
                new Variant(
                        "maccor with a row of units",
                        "UTF-8",
                        "Rec|Cycle|Step|Test Time|Capacity|Current|Voltage|MD\n|||Sec|mAh|mA|V|",
                        "{n}|{cycle}|{step}|{t}|{q*1000}|{abs*1000}|{v}|{R/C/D}"),
                new Variant(
                        "maccor in seconds without a unit",
                        "UTF-8",
                        "Rec#|Cyc#|Step|TestTime|StepTime|Amp-hr|Amps|Volts|State|DPt Time",
                        "{n}|{cycle}|{step}|{t}|{st}|{q}|{i}|{v}|{R/C/D}|{@M/d/yyyy HH:mm:ss}"));
    }

    private static List<Variant> newareAndBioLogic() {
        return List.of(
                new Variant(
                        "neware flat",
                        "UTF-8",
                        "DataPoint,Cycle Index,Step Index,Step Type,Time,Total Time,Current(mA),Voltage(V),Spec. Cap.(mAh/g),Capacity(mAh),Date,T1(?)",
                        "{n},{cycle},{step},{Rest/CC Chg/CC DChg},{st:},{t:},{i*1000},{v},7,{q*1000},{@yyyy-MM-dd HH:mm:ss},25"),
                new Variant(
                        "neware whose total time restarts",
                        "UTF-8",
                        "DataPoint,Cycle Index,Step Index,Time(s),Total Time(s),Current(A),Voltage(V),Chg. Cap.(Ah),DChg. Cap.(Ah)",
                        "{n},{cycle},{step},{st},{st},{i},{v},{stepIn},{stepOut}"),
                new Variant(
                        "neware with older names",
                        "UTF-8",
                        "Record ID,Cycle ID,Step ID,Time(h:min:s.ms),Voltage(mV),Current(mA),Capacitance_Chg(mAh),Capacitance_DChg(mAh),Realtime",
                        "{n},{cycle},{step},|{st:}.000,{v*1000},{i*1000},{stepIn*1000},{stepOut*1000},|{@yyyy-MM-dd HH:mm:ss}"),
                new Variant(
                        "neware in Chinese",
                        "GBK",
                        "数据序号,循环号,工步号,工步类型,时间,总时间,电流(A),电压(V),容量(Ah),温度(℃)",
                        "{n},{cycle},{step},{搁置/恒流充电/恒流放电},{st:},{t:},{i},{v},{q},25"),
                new Variant(
                        "neware in layers",
                        "UTF-8",
                        "Cycle Index,Chg. Cap.(Ah),DChg. Cap.(Ah)\n,Step Index,Step Number,Step Type,Step Time\n,,DataPoint,Time,Total Time,Current(A),Voltage(V),Capacity(Ah),Date",
                        "{layers},,{n},{st:},{t:},{i},{v},{q},{@yyyy-MM-dd HH:mm:ss}"),
                new Variant(
                        "biologic with decimal commas",
                        "windows-1252",
                        "EC-Lab ASCII FILE\nNb header lines : 4   \nAcquisition started on : 03/04/2024 23:00:00.000\nmode|Ns|time/s|control/mA|<Ewe>/V|<I>/mA|Q discharge/mA.h|Q charge/mA.h|cycle number|Temperature/°C|",
                        "{3/1/1}|{step}|{t}|9|{v}|{i*1000}|{stepOut*1000}|{stepIn*1000}|{cycle}|25"),
                new Variant(
                        "biologic with dates for its time",
                        "UTF-8",
                        "Ns|time/s|Ecell/V|I/mA|(Q-Qo)/mA.h|cycle number",
                        "{step}|{@MM/dd/yyyy HH:mm:ss.SSSS}|{v}|{i*1000}|{net*1000}|{cycle}"),
                new Variant(
                        "biologic without a current",
                        "UTF-8",
                        "Ns|time/s|Ewe/V|(Q-Qo)/mA.h|cycle number",
                        "{step}|{t}|{v}|{net*1000}|{cycle}"));
    }

    private static List<Variant> others() {
        return List.of(
                new Variant(
                        "basytec with spaces and hours",
                        "windows-1252",
                        "~Resultfile from Basytec Battery Test System\n~Start of Test: 04.03.2024 23:00:00\n~\n~Time[h] DataSet t-Step[h] Line Command U[V] I[A] Ah[Ah] T1[°C] Cyc-Count",
                        "{h} {n} {stH} {step} {Pause/Charge/Discharge} {v} {i} {net} 25 {cycle}"),
                new Variant(
                        "basytec with decimal commas and step counters",
                        "UTF-8",
                        "~Time[s]|DataSet|Line|Command|U[V]|I[A]|Ah-Step|Cyc-Count",
                        "{t}|{n}|{step}|{Pause/Charge/Discharge}|{v}|{i}|{stepNet}|{cycle}"),
                new Variant(
                        "digatron A in milliseconds",
                        "UTF-8",
                        "Step,Status,Timestamp,Program Duration#s,Step Duration#s,Voltage#V,Current#A,AhCha#AH,AhDch#Ah,AhAccu#Ah,Tenv#degC,T1#degC,Cycle",
                        "{step},{PAU/CHA/DCH},{@yyyy-MM-dd HH:mm:ss}+00:00,{t*1000},{st*1000},{v},{i},{in},{out},{net},20,25,{cycle}"),
                new Variant(
                        "digatron B, unsigned throughout",
                        "UTF-8",
                        "\nMeasurement ID,1\nNominal Capacity, 3\n\nTime Stamp,Step,Status,Prog Time,Step Time,Cycle,Voltage,Current,Capacity,\n,,,,,,[V],[A],[Ah],",
                        "{@M/d/yyyy h:mm:ss a},{step},{PAU/CHA/DCH},{t:}.000,{st:}.000,{cycle},{v},{abs},{q},"),
                new Variant(
                        "novonix in quoted lines",
                        "UTF-8",
                        "\"[Summary]\"\n\"Cell: a\"\n\"[End Summary]\"\n\"[Data]\"\n\"Date and Time,Cycle Number,Step Type,Run Time (h),Step Time (h),Current (A),Potential (V),Capacity (Ah),Temperature (°C),Step Number\"",
                        "\"{@yyyy-MM-dd hh:mm:ss a},{cycle},{0/7/9},{h},{stH},{i},{v},{net},-9999,{count}\""),
                new Variant(
                        "novonix older, with further cells",
                        "UTF-8",
                        "[Data]\nDate and Time,Cycle Number,Step Number,Run Time (h), Step Time (h),Current (A),Potential (V),Capacity (Ah)",
                        "{@M/d/yyyy h:mm:ss a},{cycle},{0/1/1},{h},{stH},{i},{v},{net},7,7"));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void everyVariantGivesTheKnownStepsAndCycles(Variant variant) throws IOException {
        Problems problems = new Problems();
        Recording recording = read(render(variant), variant.charset, ReadOptions.NONE, problems);

        assertThat(variant.name).startsWith(recording.header().facts().get("format"));
        assertThat(recording.steps())
                .extracting(step -> step.label().kind())
                .containsExactly("rest", "charge", "discharge", "rest", "charge", "discharge");
        assertThat(recording.steps().get(5).endMicros() / 1e6).isCloseTo(12_000, within(0.01));
        assertThat(recording.steps().get(1).endVolts()).isEqualTo(3.9);
        assertThat(Cycles.of(recording)).extracting(Cycle::number).containsExactly(1, 2);
        for (Cycle cycle : Cycles.of(recording)) {
            assertThat(cycle.totals().chargeAh()).isCloseTo(GAIN, within(1e-6));
            assertThat(cycle.totals().dischargeAh()).isCloseTo(0.9 * GAIN, within(1e-6));
            assertThat(cycle.totals().chargeWh()).isCloseTo(3.6 * GAIN, withinPercentage(0.1));
        }
        assertThat(recording.events()).extracting(Event::kind).doesNotContain("mismatch");
        if (variant.row.contains("25")) {
            assertThat(recording.steps().get(0).maxCelsius()).isEqualTo(25);
        }
        if (variant.row.contains("{@") || variant.header.contains("23:00")) {
            assertThat(recording.header().started()).isEqualTo(START.toInstant(ZoneOffset.UTC));
        }
    }

    @Test
    void aRestartedNovonixTestKeepsBothPartsApart() throws IOException {
        String part = "[Summary]\nCell: a, b\n[Protocol]\n1,2,3,4,5,6,7,8\n" + render(others().get(5));
        Problems problems = new Problems();

        List<Cycle> cycles = Cycles.of(read(part + part, "UTF-8", ReadOptions.NONE, problems));

        assertThat(cycles).extracting(Cycle::number).containsExactly(1, 2, 3, 4);
        assertThat(cycles)
                .allSatisfy(cycle -> assertThat(cycle.totals().dischargeAh()).isCloseTo(0.9 * GAIN, within(1e-6)));
        assertThat(problems.list().toString()).contains("numbered on from 3", "--part 2");
    }

    @Test
    void maccorsEndCodeSaysWhyAChargeEnded() throws IOException {
        String text =
                "Rec#\tCyc#\tStep\tTest (Sec)\tAmps\tVolts\tState\tES\n1\t0\t1\t0\t1\t4\tC\t0\n2\t0\t1\t9\t1\t4.2\tC\t133\n";
        Recording recording = read(text, "UTF-8", ReadOptions.NONE, new Problems());
        assertThat(Cycles.of(recording).get(0).chargeEndReason()).isEqualTo("voltage");
    }

    private Recording read(String text, String charset, ReadOptions options, Problems problems) throws IOException {
        Path file = Files.write(folder.resolve("export.txt"), text.getBytes(charset));
        return PluggedDataFiles.with(IMPORTERS.toArray(Importer[]::new)).read(file, options, problems);
    }

    /** Two cycles of 10 min at rest, 1 h at 1 A and 30 min at -1.8 A, with a row each minute. */
    private static String render(Variant variant) {
        StringBuilder text = new StringBuilder(variant.header + "\n");
        int[] seconds = {600, 3600, 1800};
        int start = 0;
        int rows = 0;
        for (int count = 0; count < 6; count++) {
            for (int time = 0; time <= seconds[count % 3]; time += 60) {
                Map<String, Double> values = values(count, start, time);
                values.put("n", (double) ++rows);
                text.append(TOKEN.matcher(variant.row)
                                .replaceAll(
                                        token -> cell(token.group(1), values, variant.name.contains("decimal commas"))))
                        .append("\r\n");
            }
            start += seconds[count % 3];
        }
        return text.toString().replace('|', '\t');
    }

    private static Map<String, Double> values(int count, double start, double time) {
        int step = count % 3;
        int cycle = count / 3;
        double amps = new double[] {0, 1, -1.8}[step];
        double moved = GAIN * Math.abs(amps) * time / 3600;
        double cycleIn = step == 1 ? moved : step == 2 ? GAIN : 0;
        double cycleOut = step == 2 ? moved : 0;
        Map<String, Double> values = new HashMap<>();
        values.putAll(Map.of("t", start + time, "min", (start + time) / 60, "h", (start + time) / 3600));
        values.putAll(Map.of("st", time, "stMin", time / 60, "stH", time / 3600));
        values.putAll(Map.of("cycle", cycle + 1.0, "step", step + 1.0, "count", count + 1.0));
        values.putAll(Map.of("i", amps, "abs", Math.abs(amps), "q", moved, "stepNet", Math.copySign(moved, amps)));
        values.putAll(
                Map.of("stepIn", step == 1 ? moved : 0, "stepOut", cycleOut, "cycleIn", cycleIn, "cycleOut", cycleOut));
        values.putAll(Map.of("in", cycle * GAIN + cycleIn, "out", cycle * 0.9 * GAIN + cycleOut));
        values.put("net", values.get("in") - values.get("out"));
        values.put("v", new double[] {3.25, 3.3 + time / 6000, 3.85 - time / 3600}[step]);
        values.put("unix", START.toEpochSecond(ZoneOffset.UTC) + start + time);
        return values;
    }

    private static String cell(String token, Map<String, Double> values, boolean commas) {
        int step = values.get("step").intValue();
        if (token.startsWith("@")) {
            return START.plusSeconds(values.get("t").longValue())
                    .format(DateTimeFormatter.ofPattern(token.substring(1), Locale.US));
        } else if (token.contains("/")) {
            return token.split("/")[step - 1];
        } else if (token.equals("layers")) {
            String lead = step == 1 ? values.get("cycle").intValue() + ",1.0,0.9" : "";
            return values.get("st") > 0
                    ? ""
                    : lead + "," + step + ",9," + cell("Rest/CC Chg/CC DChg", values, false) + ",1:00:00\n";
        }
        String[] parts = token.split("[*:#]");
        double value = values.get(parts[0]) * (parts.length > 1 ? Double.parseDouble(parts[1]) : 1);
        if (token.endsWith(":")) {
            return String.format(Locale.ROOT, "%02d:%02d:00", (int) value / 3600, (int) value / 60 % 60);
        }
        String number = token.endsWith("#") ? String.format(Locale.US, "%,.4f", value) : Numbers.significant(value, 12);
        return commas ? number.replace('.', ',') : number;
    }
}
