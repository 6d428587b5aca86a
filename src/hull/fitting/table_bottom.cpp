// What a table leaves unsaid about a hull's bottom.
#include "hull/fitting/table_bottom.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hull/fitting/waterline_table.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar::fitting {
namespace {

using Row = OffsetTable::Row;

/// A section is wall-sided if its lowest offset is this much of the next.
constexpr double wall_sided = 0.95;

std::size_t first_offset(const Row& row) {
    return std::ranges::find_if(row.half_breadths, [](auto cell) { return cell > 0.0; }) -
           row.half_breadths.begin();
}

/// The half-breadth on the baseline, by a parabola in the square root of the height. That suits a
/// round bilge, a V and a wall side alike.
double carried_to_baseline(const Row& row, const std::vector<double>& waterlines) {
    const auto y = [&](std::size_t j) { return *row.half_breadths[j]; };
    const auto rise = [&](std::size_t j) { return std::sqrt(waterlines[j]); };
    if (!(row.half_breadths[1] > 0.0)) {
        return 0;
    }
    const double slope = (y(1) - y(0)) / (rise(1) - rise(0));
    const double bend = waterlines.size() > 2 && row.half_breadths[2] > 0.0
                            ? ((y(2) - y(1)) / (rise(2) - rise(1)) - slope) / (rise(2) - rise(0))
                            : 0;
    return std::clamp(y(0) - rise(0) * (slope - bend * rise(1)), 0.0, y(0));
}

/// The keel heights of one rake. `gaps` run outward from its foot: the distance from there, and
/// the heights between which the bottom must lie.
std::vector<double> rake_through(const std::vector<std::pair<double, Interval>>& gaps,
                                 double foot) {
    Interval slopes{0, HUGE_VAL};
    for (const auto& [distance, heights] : gaps) {
        slopes = {std::max(slopes.low, (heights.low - foot) / distance),
                  std::min(slopes.high, (heights.high - foot) / distance)};
    }
    std::vector<double> keel;
    keel.reserve(gaps.size());
    for (const auto& [distance, heights] : gaps) {
        keel.push_back(slopes.empty() ? heights.middle() : foot + slopes.middle() * distance);
    }
    // If no straight rake fits, the line is drawn taut through the gaps.
    for (int sweep = 0; sweep < 200 && slopes.empty(); ++sweep) {
        for (std::size_t i = 0; i + 1 < gaps.size(); ++i) {
            const Vec2 inner = i > 0 ? Vec2{gaps[i - 1].first, keel[i - 1]} : Vec2{0, foot};
            const double t = (gaps[i].first - inner.x) / (gaps[i + 1].first - inner.x);
            const Interval gap = gaps[i].second;
            keel[i] = std::clamp(mix(mix(inner.y, keel[i + 1], t), gap.middle(), 0.25), gap.low,
                                 gap.high);
        }
    }
    return keel;
}

}  // namespace

OffsetTable with_baseline(OffsetTable table, const GivenLines& lines, Notes& notes) {
    const std::vector<double> waterlines = table.waterlines;
    const bool has_hull =
        waterlines.size() > 1 &&
        std::ranges::any_of(table.rows, [](const Row& row) { return row.half_breadths[0] > 0.0; });
    const double floor = lines.keel.empty() ? 0 : std::ranges::min(lines.keel, {}, &Vec2::y).y;
    // Offsets that begin far above the baseline have another datum, or are only a hull's top.
    if (!has_hull || waterlines[0] <= std::max(0.0, floor) + 1e-3 * waterlines.back() ||
        waterlines[0] > 2.01 * (waterlines[1] - waterlines[0])) {
        return table;
    }
    for (Row& row : table.rows) {
        const double y = row.half_breadths[0] > 0.0 ? carried_to_baseline(row, waterlines) : 0;
        row.half_breadths.insert(row.half_breadths.begin(), y > 0 || row.half_breadths[0] == 0.0
                                                                ? std::optional(y)
                                                                : std::nullopt);
    }
    table.waterlines.insert(table.waterlines.begin(), 0);
    notes.warn(fmt::format(
        "The table's lowest waterline is {} m above the baseline, so the sections were carried "
        "down to the baseline by their trend. Add a waterline at 0 to give the bottom yourself.",
        short_text(waterlines[0])));
    return table;
}

bool has_raked_bottom(const OffsetTable& table) {
    const double half_beam = greatest_half_breadth(table);
    // The after and the fore body are judged apart, as a barge's stern may go with a ship's bow.
    std::array<int, 2> raised{};
    std::array<int, 2> flat{};
    const double middle = (table.rows.front().x + table.rows.back().x) / 2;
    std::size_t lowest = table.waterlines.size();
    for (const Row& row : table.rows) {
        lowest = std::min(lowest, first_offset(row));
    }
    for (const Row& row : table.rows) {
        const std::size_t j = first_offset(row);
        if (j > lowest && j + 1 < table.waterlines.size()) {
            const double y = *row.half_breadths[j];
            ++raised[row.x > middle];
            flat[row.x > middle] += y > 0.4 * half_beam &&
                                    y >= wall_sided * row.half_breadths[j + 1].value_or(HUGE_VAL);
        }
    }
    return 2 * flat[0] > raised[0] || 2 * flat[1] > raised[1];
}

std::vector<Vec2> raked_keel(const OffsetTable& table) {
    std::vector<Vec2> keel;
    std::vector<std::size_t> firsts;
    for (const Row& row : table.rows) {
        if (const std::size_t j = first_offset(row); j < table.waterlines.size()) {
            keel.push_back({row.x, table.waterlines[j]});
            firsts.push_back(j);
        }
    }
    const std::size_t lowest = std::ranges::min(firsts);
    for (int end = 0; end < 2; ++end) {
        const std::size_t foot =
            std::find(firsts.rbegin(), firsts.rend(), lowest).base() - firsts.begin() - 1;
        std::vector<std::pair<double, Interval>> gaps;
        for (std::size_t i = foot + 1; i < keel.size() && keel[i].x != keel[i - 1].x; ++i) {
            gaps.emplace_back(std::abs(keel[i].x - keel[foot].x),
                              Interval{table.waterlines[firsts[i] - 1], keel[i].y});
        }
        const std::vector<double> heights = rake_through(gaps, keel[foot].y);
        for (std::size_t i = 0; i < heights.size(); ++i) {
            keel[foot + 1 + i].y = heights[i];
        }
        std::ranges::reverse(keel);
        std::ranges::reverse(firsts);
    }
    return keel;
}

void flatten_bottoms(Offsets& offsets) {
    for (Station& station : offsets.stations) {
        std::vector<OffsetPoint>& p = station.points;
        if (p.size() > 1 && p[0].z < p[1].z &&
            (p.size() == 2 || (p[2].y > 0 && p[1].y >= wall_sided * p[2].y))) {
            const double y =
                p.size() == 2 ? p[1].y : mix(p[1].y, p[2].y, (p[0].z - p[1].z) / (p[2].z - p[1].z));
            p[1].kind = PointKind::automatic;
            p.insert(p.begin() + 1, {y, p[0].z, PointKind::knuckle});
        }
    }
}

}  // namespace hullvar::fitting
