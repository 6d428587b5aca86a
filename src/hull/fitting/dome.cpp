// Parts a table that has a sonar dome or a fin into two that can each be lofted.
#include "hull/fitting/dome.hpp"

#include <algorithm>

#include "hull/fitting/waterline_parts.hpp"

namespace hullvar::fitting {
namespace {

using Row = OffsetTable::Row;

/// A dome that is still narrowing at the lowest waterline goes on below it.
void close_below(OffsetTable& table) {
    const std::vector<std::optional<double>> cells =
        std::ranges::max(table.rows, {}, [](const Row& row) {
            return row.half_breadths[0];
        }).half_breadths;
    if (cells[0] > 0.0 && cells[1] > 1.02 * *cells[0]) {
        // An ellipse through the two offsets, with its middle at the upper one.
        const double step = table.waterlines[1] - table.waterlines[0];
        const double depth = step / std::sqrt(1 - std::pow(*cells[0] / *cells[1], 2)) - step;
        insert_waterline(table, 0, table.waterlines[0] - std::clamp(depth, 0.05 * step, step));
        for (Row& row : table.rows) {
            if (row.half_breadths[1] > 0.98 * *cells[0]) {
                row.half_breadths[0] = 0;
            }
        }
    }
}

}  // namespace

std::optional<double> main_keel(const OffsetTable& table) {
    const double length = table.rows.back().x - table.rows.front().x;
    for (std::size_t j = 1; j + 1 < table.waterlines.size(); ++j) {
        const Interval below = reach_of(table, j - 1);
        const Interval above = reach_of(table, j);
        const bool is_under = table.waterlines[j - 1] < 0;
        const bool is_thin = std::ranges::none_of(table.rows, [&](const Row& row) {
            return row.half_breadths[j - 1] > 0.01 * greatest_half_breadth(table);
        });
        if (is_thin || below.length() > 0.45 * length ||
            above.length() < below.length() + (is_under ? 0.2 : 0.4) * length) {
            continue;
        }
        if (is_under && table.waterlines[j] >= 0) {
            return 0;
        }
        std::vector<double> feet;
        for (const Station& station : to_offsets(table).stations) {
            if (above.contains(station.x) && !below.contains(station.x) &&
                !station.points.empty()) {
                feet.push_back(station.points[0].z);
            }
        }
        std::ranges::sort(feet);
        if (const double keel = feet[feet.size() / 3]; keel > table.waterlines[j - 1]) {
            return keel;
        }
    }
    return std::nullopt;
}

std::optional<WaterlineTable> with_dome(const OffsetTable& table, const GivenLines& lines,
                                        double keel) {
    const double near = 1e-6 * (table.waterlines.back() - table.waterlines.front());
    const std::size_t first =
        std::ranges::lower_bound(table.waterlines, keel - near) - table.waterlines.begin();
    const bool has_keel_line = table.waterlines[first] < keel + near;
    const Interval reach = reach_of(table, first - 1);
    const Interval hull = reach_of(table, first + (has_keel_line ? 1 : 0));

    OffsetTable upper = table;
    GivenLines upper_lines = lines;
    for (std::size_t j = 0; j < first; ++j) {
        erase_waterline(upper, 0);
    }
    if (!has_keel_line) {
        insert_waterline(upper, 0, keel);
    }
    for (std::vector<Vec2>* line : {&upper_lines.stem, &upper_lines.stern, &upper_lines.keel}) {
        std::erase_if(*line, [&](Vec2 point) { return point.y < keel - near; });
    }

    // The dome meets the main keel at the first station that is clear of it, if the keel goes on.
    OffsetTable lower = table;
    GivenLines lower_lines = lines;
    Dome dome;
    for (const std::size_t end : {1, 0}) {
        std::vector<Row>& rows = lower.rows;
        const auto clear = std::find_if(rows.rbegin(), rows.rend(), [&](const Row& row) {
                               return reach.contains(row.x);
                           }).base();
        if (rows.end() - clear > 1 && hull.contains(clear[1].x)) {
            dome.joints[end] = {clear->x, clear[-1].x};
            rows.erase(clear + 1, rows.end());
            if (has_keel_line) {
                rows.back().half_breadths[first] = 0;
            }
            const Interval bay{std::min(rows.back().x, reach.low),
                               std::max(rows.back().x, reach.high)};
            std::vector<Vec2>& profile = end == 1 ? lower_lines.stem : lower_lines.stern;
            std::erase_if(profile, [&](Vec2 p) { return p.y > keel - near || !bay.contains(p.x); });
            profile.push_back({rows.back().x, keel});
            for (std::size_t j = first + (has_keel_line ? 1 : 0); j < table.waterlines.size();
                 ++j) {
                profile.push_back({rows.back().x, table.waterlines[j]});
            }
        }
        std::ranges::reverse(rows);
    }
    std::erase_if(lower_lines.keel, [&](Vec2 point) {
        return point.x <= lower.rows.front().x || point.x >= lower.rows.back().x;
    });
    if (lower_lines.keel.empty()) {
        close_below(lower);
    }
    std::optional<WaterlineTable> result = level_waterlines(upper, upper_lines);
    std::optional<WaterlineTable> under = level_waterlines(lower, lower_lines);
    if (!result || !under || result->warp.keel || under->warp.keel ||
        result->warp.floor > keel + 1e3 * near) {
        return std::nullopt;
    }
    dome.waterlines = std::move(*under);
    result->dome = std::make_shared<const Dome>(std::move(dome));
    return result;
}

}  // namespace hullvar::fitting
