// Reads waterlines off the sections of a point list.
#include <algorithm>

#include "hull/fitting/waterline_parts.hpp"
#include "hull/spans.hpp"
#include "hull/stations.hpp"

namespace hullvar::fitting {
namespace {

constexpr int waterline_count = 40;

bool has_deck(const Station& station) {
    return station.points.size() > 1 && station.points[deck_edge(station.points)].y > 0;
}

/// Whether the shell only rises, so that it has one half-breadth at each height. A dip or a ledge
/// that is within the offsets' own `accuracy` does not count.
bool only_rises(const Station& station, double accuracy) {
    const std::vector<OffsetPoint>& points = station.points;
    for (std::size_t i = 1; i < points.size() && i <= deck_edge(points); ++i) {
        const Yz step = position(points[i]) - position(points[i - 1]);
        const bool on_bottom = points[i].z < points[0].z + accuracy;
        const bool is_ledge = step.z <= 0 && std::abs(step.y) > 50 * accuracy && points[i].y > 0 &&
                              points[i - 1].y > 0;
        if (step.z < -accuracy || (is_ledge && !on_bottom)) {
            return false;
        }
    }
    return points.empty() || points[0].y == 0;
}

/// A narrow flat under a section that starts above the keel, as a stem bar gives, is made to rise
/// by less than the offsets' accuracy. The waterlines then end there in a very blunt round.
void lift_half_siding(Station& station, double half_beam, double keel) {
    std::vector<OffsetPoint>& points = station.points;
    if (points.size() > 2 && points[1].z <= points[0].z && points[1].z > keel + 1e-3 * half_beam) {
        points[0].z = points[1].z - 5e-5 * half_beam;
        points[1].z = std::min(points[1].z + 5e-5 * half_beam, points[2].z);
    }
}

/// The places (x, z) at which a station's shell meets the centreline.
std::vector<Vec2> crossings_of(const Station& station, const std::vector<double>& levels) {
    std::vector<Vec2> found;
    const std::vector<OffsetPoint>& points = station.points;
    for (std::size_t i = 0; i < points.size() && i <= deck_edge(points); ++i) {
        if (points[i].y == 0) {
            found.push_back({station.x, points[i].z});
        }
    }
    // A station that is only a line is an upright stem or stern post.
    for (const double level : levels) {
        if (points.size() == 2 && points[1].y == 0 && points[0].z < level && level < points[1].z) {
            found.push_back({station.x, level});
        }
    }
    return found;
}

/// Closer toward the keel, and with one through every bulb, boss and hollow.
std::vector<double> levels_for(const std::vector<Station>& stations, const KeelWarp& warp,
                               double top) {
    std::vector<double> levels;
    for (int j = 0; j <= waterline_count; ++j) {
        const double t = static_cast<double>(j) / waterline_count;
        levels.push_back(
            j == waterline_count ? top : mix(warp.floor, top, t * t * (2 - t + 0.3 * (t - 1))));
    }
    for (const Station& station : stations) {
        const std::vector<Vec2> ends = crossings_of(station, {});
        for (std::size_t i = 1; i < ends.size(); ++i) {
            const Interval part{warp.level(station.x, ends[i - 1].y),
                                warp.level(station.x, ends[i].y)};
            const auto is_inside = [&](double level) {
                return std::abs(level - part.middle()) < 0.4 * part.length();
            };
            if (std::ranges::none_of(levels, is_inside) &&
                part.length() > 2e-3 * (top - warp.floor)) {
                levels.insert(std::ranges::upper_bound(levels, part.middle()), part.middle());
            }
        }
    }
    return levels;
}

}  // namespace

std::optional<WaterlineTable> waterline_table(const std::vector<Station>& stations,
                                              const GivenLines& lines) {
    Box box;
    std::vector<Vec2> keel;
    std::vector<Vec2> deck;
    std::vector<Vec2> camber;
    for (const Station& station : stations) {
        for (const OffsetPoint& point : station.points) {
            box.add({station.x, point.y, point.z});
        }
        if (greatest_half_breadth(station) > 0) {
            keel.push_back({station.x, station.points[0].z});
        }
        if (has_deck(station)) {
            const OffsetPoint& edge = station.points[deck_edge(station.points)];
            deck.push_back({station.x, edge.z});
            camber.push_back({station.x, (station.points.back().z - edge.z) / edge.y});
        }
    }
    const double rounding = 1e-7 * box.z.length();
    if (2 * deck.size() < keel.size() || !std::ranges::all_of(stations, [&](const Station& each) {
            return only_rises(each, 2e-4 * box.y.high);
        })) {
        return std::nullopt;
    }
    const std::optional<KeelWarp> warp = warp_for(keel, box.z.length(), box.x.length());
    deck = carried_on(std::move(deck));
    const auto [lowest, highest] = std::ranges::minmax(deck, {}, &Vec2::y);
    if (!warp || lowest.y < warp->floor + 0.2 * box.z.length()) {
        return std::nullopt;
    }
    WaterlineTable result{.waterlines_are_offsets = false, .warp = *warp};
    result.table.waterlines = levels_for(stations, *warp, highest.y);
    result.between.resize(stations.size());
    if (highest.y > lowest.y + rounding) {
        result.deck = spline_through(deck);
    }
    if (std::ranges::any_of(camber, [](Vec2 each) { return each.y != 0; })) {
        result.camber = spline_through(camber);
    }
    std::vector<Station> shells;
    for (std::size_t i = 0; i < stations.size(); ++i) {
        Station shell = stations[i];
        shell.points.resize(shell.points.empty() ? 0 : deck_edge(shell.points) + 1);
        lift_half_siding(shell, box.y.high, warp->height(shell.x, warp->floor));
        shells.push_back(shell);
        const Section section = fit_section(shell, box.y.high);
        result.table.rows.push_back({shell.x});
        read_off(result, i, shell, section);
        if (has_deck(shell)) {
            const Span& top = section.spans[section.deck - 1];
            carry_above_deck(result, i, top.p[3] - end_direction(top), top.p[3], box.y.high);
        }
    }
    for (const Station& station : shells) {
        add_crossings(result, crossings_of(station, result.table.waterlines));
    }
    return finish(result, lines, stations) ? std::optional(std::move(result)) : std::nullopt;
}

}  // namespace hullvar::fitting
