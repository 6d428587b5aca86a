#include "io/tables/offset_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "hullvar/core/text.hpp"
#include "hullvar/io/slips.hpp"
#include "io/tables/breadths.hpp"
#include "io/tables/outlines.hpp"
#include "io/text/strings.hpp"

namespace hullvar::io {
namespace {

std::vector<std::size_t> rising_order(const std::vector<double>& values) {
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    if (values.front() > values.back()) {  // So that two stations at one x keep their order.
        std::reverse(order.begin(), order.end());
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return values[a] < values[b]; });
    return order;
}

double sum_of(const std::vector<std::optional<double>>& values) {
    return std::accumulate(
        values.begin(), values.end(), 0.0,
        [](double sum, std::optional<double> value) { return sum + value.value_or(0); });
}

/// Whether the section with the highest number is small, as the end of a ship's is.
bool ends_finely(const Layout& layout, const Breadths& breadths, const Source& source) {
    double largest = 0;
    for (const auto& row : breadths.values) {
        largest = std::max(largest, sum_of(row));
    }
    const bool falling = check_order(layout.stations.labels, "Station", true, source);
    return sum_of(falling ? breadths.values.front() : breadths.values.back()) < 0.3 * largest;
}

/// Many tables leave a section blank above where it reaches the flat of side. That is the reading
/// if the hull would otherwise be open under water; a dash there draws a warning.
void fill_flat_of_side(OffsetTable& table, double half_beam, double draft, bool blank,
                       Notes& notes) {
    const auto last_offset = [](const OffsetTable::Row& row) {
        std::size_t count = row.half_breadths.size();
        while (count > 0 && row.half_breadths[count - 1].value_or(0) == 0) {
            --count;
        }
        return count - 1;
    };
    const auto stops_on_side = [&](const OffsetTable::Row& row) {
        const std::size_t last = last_offset(row);
        return last < table.waterlines.size() - 1 && *row.half_breadths[last] > 0.9999 * half_beam;
    };
    const auto open = std::ranges::find_if(table.rows, [&](const OffsetTable::Row& row) {
        return stops_on_side(row) && table.waterlines[last_offset(row) + 1] <= draft;
    });
    if (open == table.rows.end()) {
        return;
    }
    if (!blank) {
        notes.warn(
            fmt::format("The section at x = {} m stops under water, at its greatest breadth. "
                        "If the side goes on upward, fill it in.",
                        short_text(open->x)));
        return;
    }
    for (OffsetTable::Row& row : table.rows) {
        if (stops_on_side(row)) {
            std::fill(row.half_breadths.begin() + static_cast<std::ptrdiff_t>(last_offset(row)),
                      row.half_breadths.end(), half_beam);
        }
    }
    notes.assume("Blank cells above the greatest half-breadth are the flat of side.");
}

}  // namespace

Reading read_offset_table(const Source& source, const ReadOptions& options) {
    Reading reading;
    Notes& notes = reading.notes;
    const Blocks blocks = find_blocks(source);
    const Heading& heading = blocks.heading;
    ReadOptions laid_out = options;
    if (blocks.beside && blocks.beside->is_certain) {
        laid_out.stations_across = options.stations_across.value_or(false);
    }
    Layout layout = find_layout(blocks.table, laid_out, source, notes);
    const std::vector<ExtraLine> extra_lines = take_extra_lines(layout, blocks, source, notes);
    const Breadths breadths = read_breadths(layout, source);
    double factor = 1;
    const Known known = settle_sizes(breadths, heading, options, factor, source, notes);
    const StationPlaces stations =
        place_stations(layout.stations, known, heading, options,
                       ends_finely(layout, breadths, source), source, notes);
    const WaterlinePlaces waterlines =
        place_waterlines(layout.waterlines, known, heading, source, notes);

    std::vector<std::size_t> columns = rising_order(waterlines.z);
    // The design waterline may repeat one of the others.
    columns.erase(std::unique(columns.begin(), columns.end(),
                              [&](std::size_t a, std::size_t b) {
                                  return waterlines.z[b] - waterlines.z[a] < 1e-7 * known.beam;
                              }),
                  columns.end());
    OffsetTable table;
    for (const std::size_t j : columns) {
        table.waterlines.push_back(waterlines.z[j]);
    }
    const std::vector<std::size_t> rows = rising_order(stations.x);
    for (const std::size_t i : rows) {
        OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{stations.x[i]});
        for (const std::size_t j : columns) {
            const std::optional<double> value = breadths.values[i][j];
            row.half_breadths.push_back(value ? std::optional(*value * factor) : value);
        }
    }
    const bool blank_tops = std::ranges::any_of(layout.cells, [&](const std::vector<Entry>& row) {
        return row[columns.back()].text.empty();
    });
    fill_flat_of_side(table, known.beam / 2, known.draft.value_or(0), blank_tops, notes);
    for (const Slip& slip : find_slips(table)) {
        const Entry& entry = layout.cells[rows[slip.row]][columns[slip.waterline]];
        notes.warn(fmt::format(
            "Line {}: {} at station {}, waterline {} is out of line with its "
            "neighbours, which suggest {:.4g}. It may be a typing slip.",
            entry.line, excerpt(entry.text), one_line(layout.stations.labels[rows[slip.row]].text),
            one_line(layout.waterlines.labels[columns[slip.waterline]].text),
            slip.expected / factor));
    }

    heading.give_to(reading);
    const auto in_metres = [](std::optional<double> value) {
        return value ? std::optional(Length{*value, Unit::m}) : std::nullopt;
    };
    reading.lpp =
        in_metres(stations.needs_lpp && !stations.intervals ? std::nullopt : stations.lpp);
    reading.draft = in_metres(waterlines.draft);
    reading.bow_known = stations.bow_known;
    reading.midship = stations.midship;
    reading.ap = heading.ap ? std::optional(*heading.ap * stations.factor) : std::nullopt;
    reading.baseline = heading.baseline
                           ? std::optional(*heading.baseline * metres_in(waterlines.unit))
                           : std::nullopt;
    reading.needs_lpp = stations.needs_lpp;
    reading.last_line = blocks.table.back()->line;
    // Until Lpp is known, a profile cannot be checked against the stations.
    if (!stations.needs_lpp) {
        TableFrame frame{table, {}, stations, waterlines, heading, factor, known.breadth_unit};
        for (const Label& label : layout.stations.labels) {
            frame.station_labels.push_back(parse_label(label.text).value_or(Label{}));
        }
        reading.lines = read_outlines(extra_lines, blocks, frame, options, source, notes);
        reading.bow_known =
            reading.bow_known || !reading.lines.stem.empty() || !reading.lines.stern.empty();
    }
    reading.geometry = std::move(table);
    reading.table = options;
    reading.table->units = known.breadth_unit;
    reading.table->stations = stations.intervals;
    reading.table->distances = !stations.intervals;
    reading.table->stations_across = layout.across;
    return reading;
}

}  // namespace hullvar::io
