package org.ratesmith.io.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.eclipse.jdt.annotation.Nullable;
import org.ratesmith.io.file.FileErrors;
import org.ratesmith.io.table.Cell;
import org.ratesmith.io.table.DecimalMark;
import org.ratesmith.io.table.Grid;
import org.ratesmith.io.table.Sheet;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the sheets of an .xlsx file, which takes a small part of the time and memory of loading it. */
final class XlsxReader {
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_ROWS = 1_048_576;
    private static final int LONGEST_TEXT = 100_000;
    private static final String STYLES = "application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml";

    private final ReadOnlySharedStringsTable strings;
    private final Formulas formulas;
    private final GridBuilder grids;
    private final Set<String> hiddenSheets = new HashSet<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private boolean from1904;
    private boolean inCellStyles;

    private XlsxReader(ReadOnlySharedStringsTable strings, Formulas formulas, GridBuilder grids) {
        this.strings = strings;
        this.formulas = formulas;
        this.grids = grids;
    }

    static List<Grid> read(Path file, Formulas formulas) throws IOException, SAXException, OpenXML4JException {
        String name = FileErrors.name(file);
        OPCPackage archive = OPCPackage.open(file.toFile(), PackageAccess.READ);
        try {
            XSSFReader parts = new XSSFReader(archive, true);
            XlsxReader reader =
                    new XlsxReader(new ReadOnlySharedStringsTable(archive, false), formulas, new GridBuilder(name));
            parse(parts.getWorkbookData(), reader.new Setup());
            if (!archive.getPartsByContentType(STYLES).isEmpty()) {
                parse(parts.getStylesData(), reader.new Setup());
            }
            XSSFReader.SheetIterator sheets = parts.getSheetIterator();
            while (sheets.hasNext()) {
                try (InputStream content = sheets.next()) {
                    String title = sheets.getSheetName();
                    parse(
                            content,
                            reader.new Rows(new Sheet(
                                    name,
                                    Optional.of(title),
                                    reader.hiddenSheets.contains(title),
                                    DecimalMark.UNSETTLED,
                                    List.of(),
                                    reader.from1904)));
                }
            }
            return reader.grids.finish();
        } finally {
            archive.revert();
        }
    }

    private static void parse(InputStream part, DefaultHandler handler) throws IOException, SAXException {
        try (part) {
            // POI's parser refuses document types, and with them external entities.
            XMLReader xml = XMLHelper.newXMLReader();
            xml.setContentHandler(handler);
            xml.setErrorHandler(handler);
            xml.parse(new InputSource(part));
        } catch (ParserConfigurationException e) {
            throw new SAXException(e);
        }
    }

    private static String attribute(@Nullable Attributes attributes, String name, String whenAbsent) {
        String value = attributes == null ? null : attributes.getValue(name);
        return value == null ? whenAbsent : value;
    }

    /** Spares its subclasses the names and nulls of SAX. */
    private abstract static class Elements extends DefaultHandler {
        abstract void start(String tag, @Nullable Attributes attributes);

        @Override
        public final void startElement(
                @Nullable String uri,
                @Nullable String tag,
                @Nullable String qualified,
                @Nullable Attributes attributes) {
            start(String.valueOf(tag), attributes);
        }
    }

    /** Takes what the cells depend on from the workbook's and the styles' parts. */
    private final class Setup extends Elements {
        @Override
        void start(String tag, @Nullable Attributes attributes) {
            switch (tag) {
                case "workbookPr" -> from1904 |= Set.of("1", "true").contains(attribute(attributes, "date1904", ""));
                case "sheet" -> {
                    if (!attribute(attributes, "state", "visible").equals("visible")) {
                        hiddenSheets.add(attribute(attributes, "name", ""));
                    }
                }
                case "numFmt" -> formats.putIfAbsent(formatIndex(attributes), attribute(attributes, "formatCode", ""));
                case "cellXfs", "cellStyleXfs" -> inCellStyles = "cellXfs".equals(tag);
                case "xf" -> {
                    if (inCellStyles) {
                        int index = formatIndex(attributes);
                        styles.add(NumberStyle.of(
                                index, formats.getOrDefault(index, BuiltinFormats.getBuiltinFormat(index))));
                    }
                }
                default -> {
                    // Fonts, borders and the like do not change a value.
                }
            }
        }

        private int formatIndex(@Nullable Attributes attributes) {
            return Integer.parseInt(attribute(attributes, "numFmtId", "0"));
        }
    }

    /** Turns one sheet's elements into rows. */
    private final class Rows extends Elements {
        private final Sheet sheet;
        private final List<Cell> cells = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private int row = -1;
        private int column;
        private int style;
        private String type = "n";
        private boolean formula;
        private boolean inValue;
        private boolean inPhonetics;

        Rows(Sheet sheet) {
            this.sheet = sheet;
        }

        @Override
        void start(String tag, @Nullable Attributes attributes) {
            inValue = !inPhonetics && ("v".equals(tag) || "t".equals(tag));
            inPhonetics |= "rPh".equals(tag);
            formula |= "f".equals(tag);
            if ("row".equals(tag)) {
                row = Objects.checkIndex(
                        Integer.parseInt(attribute(attributes, "r", Integer.toString(row + 2))) - 1, MOST_ROWS);
                column = -1;
                cells.clear();
            } else if ("c".equals(tag)) {
                String address = attribute(attributes, "r", "");
                column = Objects.checkIndex(address.isEmpty() ? column + 1 : columnOf(address), MOST_COLUMNS);
                style = Integer.parseInt(attribute(attributes, "s", "0"));
                type = attribute(attributes, "t", "n");
                formula = false;
                text.setLength(0);
            }
        }

        private int columnOf(String address) {
            int letters = 0;
            while (letters < address.length() && !Character.isDigit(address.charAt(letters))) {
                letters++;
            }
            return CellReference.convertColStringToIndex(address.substring(0, letters));
        }

        @Override
        public void characters(char @Nullable [] characters, int start, int length) {
            if (inValue && text.length() < LONGEST_TEXT) {
                text.append(characters, start, length);
            }
        }

        @Override
        public void endElement(@Nullable String uri, @Nullable String tag, @Nullable String qualified) {
            inValue = false;
            inPhonetics &= !"rPh".equals(tag);
            if ("row".equals(tag)) {
                grids.row(sheet, row, cells);
            } else if ("c".equals(tag)) {
                Cell cell = content(text.toString());
                if (formula) {
                    formulas.saw(cell);
                }
                if (!cell.isEmpty()) {
                    while (cells.size() <= column) {
                        cells.add(Cell.EMPTY);
                    }
                    cells.set(column, cell);
                }
            }
        }

        private Cell content(String value) {
            if (value.isBlank()) {
                return formula && !type.equals("str") ? Formulas.NO_RESULT : Cell.EMPTY;
            }
            return switch (type) {
                case "n" ->
                    (style < styles.size() ? styles.get(style) : NumberStyle.GENERAL)
                            .cell(Double.parseDouble(value), from1904);
                case "s" ->
                    Cell.of(strings.getItemAt(Integer.parseInt(value.strip())).getString());
                case "b" -> Cell.of(value.equals("0") ? "FALSE" : "TRUE");
                case "e" -> new Cell.Fault(value);
                default -> Cell.of(value);
            };
        }
    }
}
