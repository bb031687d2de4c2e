package org.ratesmith.io.meters;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.ratesmith.io.internal.reduction.ReductionWriter;
import org.ratesmith.model.InputException;

/**
 * What {@link ReductionWriter} wrote.
 *
 * @param zone in which the times were read; empty for none
 * @param groupOfDay for each date from the first
 */
record ReductionFile(MeterReduction reduction, String zone, int[] groupOfDay) {
    private static final int BUFFER_BYTES = 1 << 20;
    private static final int HEAD_BYTES = ReductionWriter.MARK.length() + Integer.BYTES;

    static boolean isOne(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(ReductionWriter.MARK.length()), StandardCharsets.ISO_8859_1)
                    .equals(ReductionWriter.MARK);
        } catch (IOException notAFile) {
            return false;
        }
    }

    /** Throws {@link InputException} for a file that is damaged, or of another format. */
    static ReductionFile read(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            long tail = file.size() - 2 * Long.BYTES;
            if (tail < HEAD_BYTES || from(file, tail + Long.BYTES).readLong() != checksum(file, tail + Long.BYTES)) {
                throw new InputException(
                        "This reduction is damaged or incomplete. Copy it again, or reduce the readings again.");
            }
            if (from(file, ReductionWriter.MARK.length()).readInt() != ReductionWriter.FORMAT) {
                throw new InputException(
                        "Another version of Ratesmith made this reduction. Reduce the readings again with this one.");
            }
            return index(path, from(file, from(file, tail).readLong()));
        }
    }

    private static DataInputStream from(FileChannel file, long position) throws IOException {
        return new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(position))));
    }

    private static long checksum(FileChannel file, long length) throws IOException {
        CRC32C checksum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocateDirect((int) Math.min(BUFFER_BYTES, length));
        for (long at = 0;
                at < length && file.read(buffer.clear().limit((int) Math.min(buffer.capacity(), length - at)), at) > 0;
                at += buffer.limit()) {
            checksum.update(buffer.flip());
        }
        return checksum.getValue();
    }

    private static ReductionFile index(Path path, DataInputStream in) throws IOException {
        String zone = text(in);
        LocalDate firstDay = date(in);
        int[] days = new int[in.readInt()];
        int[] groupOfDay = numbers(in);
        Arrays.stream(groupOfDay).filter(group -> group >= 0).forEach(group -> days[group]++);
        int[] skippedHours = numbers(in);
        HourlyLoads loads = loads(in);
        List<Meter> meters = new ArrayList<>();
        long[] offsets = new long[in.readInt() + 1];
        offsets[0] = HEAD_BYTES;
        for (int meter = 1; meter < offsets.length; meter++) {
            meters.add(new Meter(
                    text(in),
                    text(in).intern(),
                    Set.copyOf(texts(in)),
                    in.readDouble(),
                    date(in),
                    date(in),
                    in.readInt(),
                    in.readLong(),
                    in.readLong(),
                    text(in).intern(),
                    in.readLong(),
                    in.readLong(),
                    in.readDouble(),
                    in.readBoolean()));
            offsets[meter] = offsets[meter - 1]
                    + ReductionWriter.sumsBytes(days.length, meters.getLast().exports());
        }
        return new ReductionFile(
                new MeterReduction(
                        meters,
                        new StoredSums(path, offsets, days.length),
                        firstDay,
                        firstDay.plusDays(groupOfDay.length - 1),
                        days,
                        skippedHours,
                        loads,
                        texts(in)),
                zone,
                groupOfDay);
    }

    private static HourlyLoads loads(DataInputStream in) throws IOException {
        boolean placed = in.readBoolean();
        List<OffsetDateTime> hours = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            hours.add(Instant.ofEpochSecond(in.readLong()).atOffset(ZoneOffset.ofTotalSeconds(in.readInt())));
        }
        SortedMap<String, double[]> loads = new TreeMap<>();
        for (String name : texts(in)) {
            double[] kwh = new double[hours.size()];
            ByteBuffer.wrap(in.readNBytes(kwh.length * Double.BYTES))
                    .asDoubleBuffer()
                    .get(kwh);
            loads.put(name, kwh);
        }
        return new HourlyLoads(hours, placed, loads);
    }

    private static LocalDate date(DataInputStream in) throws IOException {
        return LocalDate.ofEpochDay(in.readLong());
    }

    private static int[] numbers(DataInputStream in) throws IOException {
        int[] numbers = new int[in.readInt()];
        ByteBuffer.wrap(in.readNBytes(numbers.length * Integer.BYTES))
                .asIntBuffer()
                .get(numbers);
        return numbers;
    }

    private static List<String> texts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            texts.add(text(in).intern());
        }
        return texts;
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }
}
