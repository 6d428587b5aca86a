// Makes a table of half-breadths ready for lofting: it gets a waterline along the keel, and its
// sections are carried above the deck.
#include <algorithm>

#include "hull/fitting/dome.hpp"
#include "hull/fitting/waterline_parts.hpp"
#include "hull/stations.hpp"

namespace hullvar::fitting {
namespace {

using Row = OffsetTable::Row;

bool has_hull(std::optional<double> cell) {
    return cell > 0.0;
}

/// Gives the table a lowest waterline that runs along the keel.
void start_at_keel(WaterlineTable& result, const std::vector<Station>& stations, double half_beam) {
    OffsetTable& table = result.table;
    const KeelWarp& warp = result.warp;
    const double near = 1e-4 * (table.waterlines.back() - warp.floor);
    while (table.waterlines[0] < warp.floor - near) {
        erase_waterline(table, 0);
    }
    if (table.waterlines[0] > warp.floor + near) {
        insert_waterline(table, 0, warp.floor);
    }
    const double step = table.waterlines[1] - table.waterlines[0];
    Interval keel;
    for (std::size_t i = 0; i < stations.size(); ++i) {
        const Station& station = stations[i];
        std::optional<double>& cell = table.rows[i].half_breadths[0];
        const double floor = warp.height(station.x, warp.floor);
        if (station.points.empty()) {
            cell.reset();
        } else if (std::abs(floor - warp.floor) > near) {
            const std::vector<std::optional<double>> given = table.rows[i].half_breadths;
            read_off(result, i, station, fit_section(station, half_beam));
            for (std::size_t j = 0; j < given.size(); ++j) {
                if (table.waterlines[j] >= warp.floor + warp.fade) {
                    table.rows[i].half_breadths[j] = given[j];
                }
            }
        } else if (!has_hull(cell)) {
            cell = station.points[0].z < floor + 0.05 * step ? std::optional(0.0) : std::nullopt;
        }
        if (table.rows[i].half_breadths[0]) {
            keel.add(station.x);
        }
    }
    for (Row& row : table.rows) {
        if (keel.contains(row.x)) {
            row.half_breadths[0] = row.half_breadths[0].value_or(0);
        }
    }
}

/// The deck edge at a station: the given one, or else its top offset, unless the section closes
/// above that as a bulb does.
std::optional<Yz> deck_edge_of(const OffsetTable& table, std::size_t i, const GivenLines& lines,
                               double half_beam) {
    const Row& row = table.rows[i];
    const std::vector<std::optional<double>>& cells = row.half_breadths;
    const std::optional<Spline> height = spline_through(lines.deck_height);
    const auto given = std::ranges::find_if(lines.deck_breadth, [&](Vec2 point) {
        return std::abs(point.x - row.x) < 1e-5 * half_beam;
    });
    if (height && given != lines.deck_breadth.end()) {
        return given->y > 0 ? std::optional(Yz{given->y, height->at(row.x)}) : std::nullopt;
    }
    const std::size_t count =
        std::find_if(cells.rbegin(), cells.rend(), has_hull).base() - cells.begin();
    if (count == 0) {
        return std::nullopt;
    }
    const Yz top{*cells[count - 1], table.waterlines[count - 1]};
    const Yz below =
        count > 1 ? Yz{cells[count - 2].value_or(0), table.waterlines[count - 2]} : top;
    const bool reaches = count == cells.size() || reach_of(table, count).contains(row.x) ||
                         (height ? table.waterlines[count] > height->at(row.x) - 1e-5 * half_beam
                                 : top.y > 0.35 * half_beam && top.y >= 0.9 * below.y);
    if (!reaches) {
        return std::nullopt;
    }
    const double z = height ? height->at(row.x) : top.z;
    const std::optional<Spline> breadth = spline_through(lines.deck_breadth);
    if (height && breadth &&
        Interval{lines.deck_breadth[0].x, lines.deck_breadth.back().x}.contains(row.x)) {
        return Yz{breadth->at(row.x), z};
    }
    const double flare = below.y > 0 && top.z > below.z ? (top.y - below.y) / (top.z - below.z) : 0;
    return Yz{z >= top.z ? std::max(0.3 * top.y, top.y + flare * (z - top.z)) : 0, z};
}

void end_at_deck(WaterlineTable& result, const GivenLines& lines, double half_beam) {
    OffsetTable& table = result.table;
    std::vector<std::optional<Yz>> edges;
    std::vector<Vec2> deck;
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        if (const auto edge = edges.emplace_back(deck_edge_of(table, i, lines, half_beam))) {
            deck.push_back({table.rows[i].x, edge->z});
        }
    }
    deck = lines.deck_height.size() > 1 ? carried_on(lines.deck_height) : deck;
    const double near = 1e-3 * half_beam;
    const double top = table.waterlines.back();
    if (std::ranges::all_of(deck, [&](Vec2 point) { return point.y == top; })) {
        return;
    }
    result.deck = spline_through(deck);
    if (const double highest = std::ranges::max(deck, {}, &Vec2::y).y; highest > top) {
        insert_waterline(table, table.waterlines.size(), std::max(highest, top + 30 * near));
    }
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        if (!edges[i] || edges[i]->y == 0) {
            continue;
        }
        const Yz edge = *edges[i];
        Yz below = edge;
        bool is_new = true;
        for (std::size_t j = 0; j < table.waterlines.size(); ++j) {
            const std::optional<double> cell = table.rows[i].half_breadths[j];
            below = has_hull(cell) && table.waterlines[j] < edge.z - 10 * near
                        ? Yz{*cell, table.waterlines[j]}
                        : below;
            is_new = is_new && std::abs(table.waterlines[j] - edge.z) > near;
        }
        carry_above_deck(result, i, below, edge, half_beam);
        if (is_new) {
            result.between[i].push_back(edge);
        }
    }
}

}  // namespace

std::optional<WaterlineTable> level_waterlines(const OffsetTable& given, const GivenLines& lines) {
    WaterlineTable result{.table = given};
    OffsetTable& table = result.table;
    std::vector<Station> stations = to_offsets(table).stations;
    while (table.waterlines.size() > 2 && reach_of(table, table.waterlines.size() - 1).empty()) {
        erase_waterline(table, table.waterlines.size() - 1);
    }
    const double half_beam = greatest_half_breadth(table);
    const double length = table.rows.back().x - table.rows.front().x;
    std::vector<Vec2> keel;
    std::vector<Vec2> given_keel;
    for (Station& station : stations) {
        const auto given_foot = std::ranges::find_if(
            lines.keel, [&](Vec2 point) { return std::abs(point.x - station.x) < 1e-6 * length; });
        if (station.points.size() > 1) {
            if (given_foot != lines.keel.end() && given_foot->y <= station.points[1].z) {
                station.points[0].z = given_foot->y;
                given_keel.push_back(*given_foot);
            }
            keel.push_back({station.x, station.points[0].z});
        }
    }
    // Points of the keel line that are between stations serve too.
    std::ranges::copy_if(lines.keel, std::back_inserter(given_keel), [&](Vec2 point) {
        return std::ranges::none_of(
            table.rows, [&](const Row& row) { return std::abs(point.x - row.x) < 1e-6 * length; });
    });
    std::ranges::sort(given_keel, {}, &Vec2::x);
    if (keel.empty()) {
        return std::nullopt;
    }
    const double lowest = std::ranges::min(keel, {}, &Vec2::y).y;
    const double depth = table.waterlines.back() - lowest;
    std::optional<KeelWarp> warp = KeelWarp{.floor = lowest};
    if (given_keel.size() >= keel.size()) {
        warp = warp_for(given_keel, depth, length);
    }
    if (!warp || warp->floor >= table.waterlines.rbegin()[1] + 1e-9 * depth) {
        return std::nullopt;
    }
    result.warp = *warp;
    result.between.resize(stations.size());
    start_at_keel(result, stations, half_beam);
    end_at_deck(result, lines, half_beam);
    for (const Vec2 point : lines.flat_of_bottom) {
        for (Row& row : table.rows) {
            if (std::abs(point.x - row.x) < 1e-6 * length && !has_hull(row.half_breadths[0]) &&
                row.half_breadths[1] >= point.y && point.y > 0) {
                row.half_breadths[0] = point.y;
            }
        }
    }
    add_crossings(result, given_keel);
    return finish(result, lines, stations) ? std::optional(std::move(result)) : std::nullopt;
}

std::optional<WaterlineTable> waterline_table(const OffsetTable& table, const GivenLines& lines) {
    const std::optional<double> keel = main_keel(table);
    return keel ? with_dome(table, lines, *keel) : level_waterlines(table, lines);
}

}  // namespace hullvar::fitting
