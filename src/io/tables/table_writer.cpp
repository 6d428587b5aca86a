#include <algorithm>

#include "hullvar/core/text.hpp"
#include "io/offsets/export.hpp"
#include "io/offsets/export_profiles.hpp"
#include "io/offsets/heading.hpp"
#include "io/offsets/read_back.hpp"
#include "io/tables/offset_table.hpp"

namespace hullvar::io {
namespace {

constexpr int station_intervals = 20;

/// The standard waterlines, with more through the turn of the bilge, from the keel to the top.
std::vector<double> table_waterlines(const Ship& ship) {
    const Interval depth = ship.shape->bounds().z;
    const double near = 1e-3 * depth.length();
    std::vector<double> heights{depth.low};
    for (const GridLine& waterline : standard_waterlines(ship)) {
        if (waterline.position > heights.back() + near && waterline.position < depth.high - near) {
            heights.push_back(waterline.position);
        }
    }
    heights.push_back(depth.high);
    const auto base =
        std::min(std::lower_bound(heights.begin(), heights.end(), -near), heights.end() - 2);
    heights.insert(base + 1, {mix(base[0], base[1], 0.25), mix(base[0], base[1], 0.5)});
    return heights;
}

Cell station_name(double x, double lpp) {
    const std::string number = short_text(station_intervals * x / lpp);
    if (number == "0" || number == std::to_string(station_intervals)) {
        return number == "0" ? "AP" : "FP";
    }
    return number;
}

/// The top of each section; nothing if the deck is level, since the top waterline then gives it.
GivenLines deck_outlines(const Ship& ship, const std::vector<double>& stations) {
    GivenLines outlines;
    Interval heights;
    for (const double x : stations) {
        const std::vector<Polyline> lines = ship.shape->cut(Plane::at_x(x));
        // Where only a bulb is cut, there is no deck.
        if (!lines.empty() && !lines.back().empty() && lines.back().back().y > 0) {
            const Vec3 edge = lines.back().back();
            outlines.deck_breadth.push_back({x, edge.y});
            outlines.deck_height.push_back({x, edge.z});
            heights.add(edge.z);
        }
    }
    return heights.length() > 1e-3 * ship.depth() ? outlines : GivenLines();
}

/// The table at these waterlines, with the deck line and the profiles.
ReadBack cut_table(const Ship& ship, const std::vector<double>& heights) {
    const std::vector<double> stations = export_stations(ship);
    const OffsetTable table = take_table(ship, stations, heights);
    const GivenLines ends = export_profiles(ship, heights);
    GivenLines lines = deck_outlines(ship, stations);
    lines.stem = ends.stem;
    lines.stern = ends.stern;
    return read_back(ship, table, std::move(lines), ends);
}

/// A chine, a skeg or a dome may need more waterlines than the standard ones.
ReadBack close_table(const Ship& ship) {
    // In parts of what is allowed, so that one figure judges the volume and the ends.
    const auto error_of = [&](const ReadBack& copy) {
        return std::max(std::abs(copy.volume_error) / export_volume_tolerance,
                        copy.missed.empty() ? 0 : 1 + copy.greatest_miss / ship.beam());
    };
    std::vector<double> heights = table_waterlines(ship);
    ReadBack best = cut_table(ship, heights);
    for (int halvings = 0; halvings < 2 && error_of(best) > 1; ++halvings) {
        for (std::size_t i = heights.size() - 1; i > 0; --i) {
            if (heights[i - 1] < ship.draft() || !best.missed.empty()) {
                heights.push_back((heights[i - 1] + heights[i]) / 2);
            }
        }
        std::ranges::sort(heights);
        if (ReadBack copy = cut_table(ship, heights);
            error_of(copy) <= std::max(0.7 * error_of(best), 1.0)) {
            best = std::move(copy);
        }
    }
    return best;
}

}  // namespace

CellTable offset_cells(const Ship& ship, const Output& output, Notes& notes) {
    const ReadBack exported = close_table(ship);
    warn_of_losses(exported, output, notes);
    const auto& offsets = std::get<OffsetTable>(exported.parent.geometry);
    const GivenLines& lines = exported.parent.lines;

    const int decimals = export_decimals(ship);
    CellTable table{"Offsets", {"Station", "x (m)"}, {}, heading_lines(ship)};
    table.preamble.emplace_back("# Half-breadths in m and waterlines in m above the baseline");
    for (const double z : offsets.waterlines) {
        table.heading.push_back("WL " + short_text(z, decimals));
    }
    if (!lines.deck_height.empty()) {
        table.heading.insert(table.heading.end(), {"Deck (m)", "Deck height (m)"});
    }
    std::size_t edge = 0;
    for (const OffsetTable::Row& row : offsets.rows) {
        std::vector<Cell>& cells = table.rows.emplace_back();
        cells = {station_name(row.x, ship.lpp()), Cell(row.x, decimals)};
        for (const std::optional<double>& half_breadth : row.half_breadths) {
            cells.push_back(half_breadth ? Cell(*half_breadth, decimals) : Cell("-"));
        }
        if (edge < lines.deck_height.size() && lines.deck_height[edge].x == row.x) {
            cells.emplace_back(lines.deck_breadth[edge].y, decimals);
            cells.emplace_back(lines.deck_height[edge++].y, decimals);
        }
        cells.resize(table.heading.size(), "-");
    }
    add_profile_lists(table, lines, decimals);
    return table;
}

}  // namespace hullvar::io
