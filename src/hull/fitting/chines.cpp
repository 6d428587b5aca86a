#include "hull/fitting/chines.hpp"

#include "hull/joints.hpp"
#include "hull/spans.hpp"
#include "hull/stations.hpp"

namespace hullvar::fitting {
namespace {

using Points = std::span<const OffsetPoint>;

double turn_at(Points points, std::size_t i) {
    return std::abs(turn(position(points[i]) - position(points[i - 1]),
                         position(points[i + 1]) - position(points[i])));
}

/// The first point of the side: the edge of the flat of bottom, or the keel.
std::size_t side_start(Points points) {
    std::size_t i = 0;
    while (i + 1 < points.size() && points[i + 1].z == points[0].z) {
        ++i;
    }
    return i;
}

/// Whether the side is one straight line, as a barge's or a dory's is.
bool is_straight(Points side) {
    for (std::size_t i = 1; i + 1 < side.size(); ++i) {
        if (turn_at(side, i) > 1e-6) {
            return false;
        }
    }
    return true;
}

/// Whether two straight runs of offsets meet at an angle, at an offset or between two.
bool has_chine_in_table(Points side) {
    const auto is_straight_at = [&](std::size_t i) {
        return i > 0 && i + 1 < side.size() && turn_at(side, i) < radians(0.5);
    };
    for (std::size_t i = 2; i + 2 < side.size(); ++i) {
        const bool between = !is_straight_at(i + 1) && is_straight_at(i + 2);
        if (is_straight_at(i - 1) && (between || is_straight_at(i + 1)) &&
            turn_at(side, i) + (between ? turn_at(side, i + 1) : 0) > radians(15)) {
            return true;
        }
    }
    return false;
}

bool has_knuckle(Points side, bool marked) {
    const Joints joints = find_joints(side);
    for (std::size_t i = 1; i + 1 < side.size(); ++i) {
        if (side[i].y > 0 && joints.knuckle[i] && turn_at(side, i) > radians(marked ? 10 : 20) &&
            (!marked || side[i].kind == PointKind::knuckle)) {
            return true;
        }
    }
    return false;
}

}  // namespace

bool has_corners(const std::vector<Station>& stations, bool from_table) {
    const double length = stations.back().x - stations.front().x;
    double floor = HUGE_VAL;
    double half_beam = 0;
    for (const Station& station : stations) {
        floor = station.points.empty() ? floor : std::min(floor, station.points[0].z);
        half_beam = std::max(half_beam, greatest_half_breadth(station));
    }
    std::size_t count = 0;
    std::size_t straight = 0;
    std::size_t chined = 0;
    std::size_t run = 0;
    for (std::size_t i = 0; i < stations.size(); ++i) {
        const std::vector<OffsetPoint>& points = stations[i].points;
        if (i > 0 && stations[i].x - stations[i - 1].x < 1e-4 * length) {
            return true;
        }
        if (greatest_half_breadth(stations[i]) == 0) {
            continue;
        }
        const std::size_t edge = deck_edge(points);
        const std::size_t start = std::min(side_start(points), edge);
        const Points side(&points[start], edge + 1 - start);
        ++count;
        // A table's foot on the centreline is a guess, unless it is on a waterline.
        straight +=
            is_straight(side) && (side.size() > 2 || !from_table || count == 1 || side[0].y > 0)
                ? 1
                : 0;
        if (from_table) {
            chined += has_chine_in_table(side) ? 1 : 0;
        } else if (side.size() > 1) {
            run = has_knuckle(side, false) ? run + 1 : 0;
            const bool raked_flat =
                side[0].y > 0.05 * half_beam && side[0].z > floor + 0.02 * half_beam;
            if (run >= 3 || raked_flat || has_knuckle(side, true)) {
                return true;
            }
        }
    }
    return straight == count || 3 * chined > count;
}

}  // namespace hullvar::fitting
