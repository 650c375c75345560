package org.cellbench.store.internal.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cellbench.core.Sample;
import org.cellbench.core.run.Counter;
import org.cellbench.core.run.Row;
import org.cellbench.core.run.Totals;
import org.junit.jupiter.api.Test;

class BlockTest {
    private static final double[] ODD = {
        0.0,
        -0.0,
        Double.MIN_VALUE,
        -Double.MIN_VALUE,
        Double.MAX_VALUE,
        -Double.MAX_VALUE,
        Double.MIN_NORMAL,
        1,
        -1,
        0.1 + 0.2,
        1e-22,
        1e22,
        1e-23,
        9.9e37,
        0x1p40,
        0x1p53,
        1099511627775.0,
        0.999999999999,
        1.2f
    };

    @Property(seed = "1", tries = 150)
    void everyBitOfEveryReadingComesBack(@ForAll long seed) {
        List<Row> rows = oddRows(new SplittableRandom(seed));

        assertThat(decode(encode(rows))).isEqualTo(rows);
    }

    @Property(seed = "2", tries = 50)
    void aTailCutIntoPiecesJoinsUpAgain(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Row> rows = oddRows(random).stream().limit(200).toList();
        RowEncoder encoder = new RowEncoder(block -> {});
        // The last row's totals settle the unit, so that no block is sealed on the way.
        Totals last = rows.get(rows.size() - 1).totals();
        rows = rows.stream()
                .map(row -> new Row(row.sample(), row.cycle(), row.stepCount(), last))
                .toList();
        List<Columns> views = new ArrayList<>(List.of(Columns.EMPTY));
        for (Row row : rows) {
            encoder.add(row);
            if (random.nextInt(7) == 0) {
                views.add(encoder.tail());
            }
        }
        views.add(encoder.tail());

        Columns joined = Columns.join(IntStream.range(1, views.size())
                .mapToObj(i ->
                        Columns.fromBytes(views.get(i).after(views.get(i - 1)).toBytes()))
                .toList());

        assertThat(decode(joined)).isEqualTo(rows);
    }

    @Test
    void countedTotalsComeBackToANanoAndCostNextToNothing() {
        List<Row> rows = cycling(digits -> digits / 1e4);
        List<SealedBlock> blocks = encode(rows);
        List<Row> decoded = decode(blocks);

        for (int i = 0; i < rows.size(); i++) {
            Totals error = decoded.get(i).totals().minus(rows.get(i).totals());
            assertThat(new double[] {error.chargeAh(), error.dischargeAh(), error.chargeWh(), error.dischargeWh()})
                    .containsExactly(new double[4], within(1e-9));
        }
        List<Long> storedErrors = blocks.stream()
                .map(block -> Columns.decompress(block.data()).read(Column.CHARGE_AH.index))
                .flatMap(errors -> Stream.iterate(errors, ByteSource::hasMore, same -> same)
                        .map(ByteSource::getSigned))
                .toList();
        assertThat(storedErrors).hasSizeLessThan(rows.size() / 100);
    }

    @Test
    void readingsThatArithmeticLeftBesideTheirDecimalsStaySmall() {
        int exact = size(encode(cycling(digits -> digits / 1e4)));

        assertThat(exact).isLessThan(2 * 3 * 8192);
        assertThat(size(encode(cycling(digits -> digits * 1e-4)))).isLessThan(2 * exact);
    }

    @Test
    void oneReadingWithManyDigitsDoesNotMakeTheRestCostly() {
        ByteSink out = new ByteSink();
        ReadingEncoder encoder = new ReadingEncoder(out);
        encoder.write(1.23456789012);
        IntStream.range(0, 1000).forEach(i -> encoder.write((12000 + i % 7) / 1e4));

        assertThat(out.size()).isLessThan(1100);
    }

    @Test
    void absentSensorsTakeNoRoom() {
        Columns block = Columns.decompress(
                encode(cycling(digits -> digits / 1e4)).get(0).data());

        assertThat(List.of(Column.CELSIUS, Column.AMBIENT, Column.CELL_TAPS))
                .noneMatch(column -> block.read(column.index).hasMore());
    }

    @Test
    void smallTotalsKeepTheirDigitsAndDoNotFallAsOthersGrow() {
        List<Row> rows = DoubleStream.of(0, 1e-7, 2e-3, 3, 4e6)
                .mapToObj(wh -> new Row(new Sample(0, 1, 1e-9, 20), 0, 0, new Totals(83.456123e-9, 0, wh, 0)))
                .toList();

        assertThat(decode(encode(rows)))
                .extracting(row -> row.totals().chargeAh(), row -> row.totals().chargeWh())
                .containsExactly(
                        tuple(83.456123e-9, 0.0),
                        tuple(83.456123e-9, 1e-7),
                        tuple(83.457e-9, 2e-3),
                        tuple(84e-9, 3.0),
                        tuple(84e-9, 4e6));
    }

    @Test
    void aTotalNeverFalls() {
        List<Row> rows = Stream.of(2.0, 1.0, 3.0)
                .map(ah -> new Row(new Sample(0, 1, 1, 20), 0, 0, new Totals(ah, -ah, 0, 0)))
                .toList();

        assertThat(decode(encode(rows)))
                .extracting(row -> row.totals().chargeAh(), row -> row.totals().dischargeAh())
                .containsExactly(tuple(2.0, 0.0), tuple(2.0, 0.0), tuple(3.0, 0.0));
    }

    @Test
    void aRowThatQueriesCouldNotFindIsRefusedAndLeavesNoTrace() {
        RowEncoder encoder = new RowEncoder(block -> {});
        Row first = new Row(new Sample(5, 1, 1, 20), 0, 0, Totals.ZERO);
        encoder.add(first);

        assertThatThrownBy(() -> encoder.add(new Row(first.sample().at(4), 0, 0, Totals.ZERO)))
                .hasMessageContaining("time fell");
        assertThatThrownBy(() -> encoder.add(new Row(first.sample(), 0, 0, new Totals(0, Double.NaN, 0, 0))))
                .hasMessageContaining("not finite");
        assertThat(decode(encoder.tail())).containsExactly(first);
    }

    private static List<Row> cycling(DoubleUnaryOperator scale) {
        SplittableRandom noise = new SplittableRandom(3);
        Counter counter = new Counter(Totals.ZERO);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < 3 * 8192; i++) {
            double amps = scale.applyAsDouble((i / 3000 % 2 == 0 ? 20000 : -20000) + noise.nextInt(7));
            Sample sample = new Sample(
                    i * 1_000_000L, scale.applyAsDouble(12000 + i % 3000 + noise.nextInt(7)), amps, Sample.ABSENT);
            counter.between(i == 0 ? sample : rows.get(i - 1).sample(), sample);
            rows.add(new Row(sample, i / 6000, i / 3000, counter.totals()));
        }
        return rows;
    }

    private static List<Row> oddRows(SplittableRandom random) {
        List<Row> rows = new ArrayList<>();
        long micros = random.nextBoolean() ? 0 : Long.MIN_VALUE;
        long[] nanos = new long[4];
        int style = 0;
        for (int i = random.nextInt(1, 2500); i > 0; i--) {
            style = random.nextInt(20) == 0 ? random.nextInt(7) : style;
            int now = style;
            micros += new long[] {0, 1_000_000, random.nextLong(99_000, 101_000), random.nextLong(1L << 52)}
                    [random.nextInt(4)];
            Arrays.setAll(nanos, total -> nanos[total] + random.nextLong(1L << random.nextInt(36)));
            Sample sample = new Sample(
                    micros,
                    odd(random, now),
                    odd(random, now),
                    random.nextInt(3) == 0 ? Sample.ABSENT : odd(random, now),
                    now == 0 ? odd(random, now) : Sample.ABSENT,
                    Stream.generate(() -> random.nextInt(9) == 0 ? Double.NaN : odd(random, now))
                            .limit(now % 3 * 2L)
                            .toList());
            rows.add(new Row(
                    sample,
                    random.nextInt(9) == 0 ? random.nextInt() : 1,
                    random.nextInt(9) == 0 ? random.nextInt() : 1,
                    new Totals(nanos[0] / 1e9, nanos[1] / 1e9, nanos[2] / 1e9, nanos[3] / 1e9)));
        }
        return rows;
    }

    private static double odd(SplittableRandom random, int style) {
        double anyBits = Double.longBitsToDouble(random.nextLong());
        return switch (style) {
            case 0 -> random.nextInt(-20, 20) / 1e3;
            case 1 -> Double.parseDouble(random.nextInt(-9_999_999, 9_999_999) + "e" + random.nextInt(-30, 10));
            case 2 -> random.nextInt(50_000) * 1e-4 - random.nextInt(3) * 0.7;
            case 3 -> ODD[random.nextInt(ODD.length)];
            case 4 -> Double.isFinite(anyBits) ? anyBits : 0;
            case 5 -> random.nextBoolean() ? Math.PI : -Math.PI;
            default -> (float) random.nextDouble();
        };
    }

    private static List<SealedBlock> encode(List<Row> rows) {
        List<SealedBlock> blocks = new ArrayList<>();
        RowEncoder encoder = new RowEncoder(blocks::add);
        rows.forEach(encoder::add);
        encoder.seal();
        return blocks;
    }

    private static int size(List<SealedBlock> blocks) {
        return blocks.stream().mapToInt(block -> block.data().length).sum();
    }

    private static List<Row> decode(List<SealedBlock> blocks) {
        return blocks.stream()
                .flatMap(block -> decode(Columns.decompress(block.data())).stream())
                .toList();
    }

    private static List<Row> decode(Columns block) {
        return Stream.generate(new RowDecoder(block)::next).limit(block.rows()).toList();
    }
}
