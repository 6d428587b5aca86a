#include "hull/fitting/end_stations.hpp"

#include <algorithm>

#include "hull/fitting/chines.hpp"
#include "hull/joints.hpp"
#include "hull/spans.hpp"
#include "hull/stations.hpp"

namespace hullvar::fitting {
namespace {

/// The joint is the second station from the end that runs from the keel to the deck in one piece.
/// Two more lie behind it, so that the loft leaves it in the skin's direction.
constexpr int whole_stations = 4;
constexpr int joint_station = 2;

/// Whether the last stretch of a station's side is straight, and stands on a knuckle.
bool has_bulwark(const Station& station) {
    const std::size_t edge = deck_edge(station.points);
    const std::span side(station.points.data(), edge + 1);
    return edge > 1 && side[edge - 1].y > 0 && find_joints(side).knuckle[edge - 1];
}

/// Cuts the bulwark off every station, if every one that reaches the deck has one.
std::optional<Bulwark> take_bulwark(std::vector<Station>& stations) {
    const auto is_decked = [](const Station& each) {
        return each.points.size() > 1 && each.points[deck_edge(each.points)].y > 0;
    };
    if (!std::ranges::all_of(
            stations, [&](const Station& each) { return !is_decked(each) || has_bulwark(each); })) {
        return std::nullopt;
    }
    std::vector<Vec2> heights;
    std::vector<Vec2> flares;
    for (Station& station : stations) {
        if (is_decked(station)) {
            const std::size_t edge = deck_edge(station.points);
            heights.push_back({station.x, station.points[edge].z});
            flares.push_back({station.x, station.points[edge].y / station.points[edge - 1].y});
            station.points.resize(edge);
        }
    }
    return Bulwark{*spline_through(heights), *spline_through(flares)};
}

}  // namespace

std::optional<EndStations> end_stations(std::vector<Station> stations, const GivenLines& lines,
                                        bool fore) {
    if (std::ssize(stations) <= whole_stations) {
        return std::nullopt;
    }
    if (fore) {
        std::ranges::reverse(stations);
    }
    const Station& middle = stations[stations.size() / 2];
    const double keel = middle.points[0].z + 1e-3 * (middle.points.back().z - middle.points[0].z);
    EndStations result;
    std::size_t count = 0;
    for (int whole = 0; whole < whole_stations; ++count) {
        if (2 * count >= stations.size()) {
            return std::nullopt;
        }
        const std::vector<OffsetPoint>& points = stations[count].points;
        const bool is_whole =
            points.size() > 1 && points[0].z < keel &&
            std::all_of(points.begin() + 1, points.begin() + deck_edge(points) + 1,
                        [](const OffsetPoint& point) { return point.y > 0; });
        whole = is_whole ? whole + 1 : 0;
        result.joint = whole == joint_station ? stations[count].x : result.joint;
    }
    const double length = std::abs(stations.back().x - stations.front().x);
    for (std::size_t i = 1; i + whole_stations <= count; ++i) {
        result.is_sparse =
            result.is_sparse || std::abs(stations[i].x - stations[i - 1].x) > 0.012 * length;
    }
    stations.resize(count);
    const double cut = stations.back().x;
    if (fore) {
        std::ranges::reverse(stations);
    }
    result.bulwark = take_bulwark(stations);
    // Toward the middle of the ship, the short hull ends in an upright transom.
    const std::vector<OffsetPoint>& inner = (fore ? stations.front() : stations.back()).points;
    const std::vector<Vec2> upright{{cut, 2 * inner[0].z - inner.back().z},
                                    {cut, 2 * inner.back().z - inner[0].z}};
    const GivenLines own{fore ? lines.stem : upright, fore ? upright : lines.stern};
    std::optional<WaterlineTable> waterlines =
        has_corners(stations, false) ? std::nullopt : waterline_table(stations, own);
    if (!waterlines) {
        return std::nullopt;
    }
    result.waterlines = std::move(*waterlines);
    return result;
}

}  // namespace hullvar::fitting
