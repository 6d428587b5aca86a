#include "drawing/frame_lines.hpp"

#include <algorithm>
#include <cmath>

namespace hullvar {
namespace {

/// The lowest point of a section.
struct Sole {
    Vec3 at;
    bool at_side = false;  ///< It is lower than where the section starts.
};

Sole sole_at(const Ship& ship, double x, double tolerance) {
    const std::vector<Polyline> cut = ship.shape->cut(Plane::at_x(x));
    if (cut.empty() || cut.front().empty()) {
        return {{x, 0, 0}};
    }
    const Polyline& line = cut.front();
    const Vec3 lowest =
        *std::min_element(line.begin(), line.end(), [](Vec3 a, Vec3 b) { return a.z < b.z; });
    return {lowest, lowest.z < line.front().z - tolerance};
}

/// Adds the points after `from` up to `to`, halving the step where the line bends or jumps.
void follow_sole(const Ship& ship, Vec3 from, Vec3 to, double tolerance, Polyline& line) {
    if (to.x - from.x > tolerance) {
        const Vec3 middle = sole_at(ship, (from.x + to.x) / 2, tolerance).at;
        if (std::abs(middle.z - (from.z + to.z) / 2) > tolerance) {
            follow_sole(ship, from, middle, tolerance, line);
            follow_sole(ship, middle, to, tolerance, line);
            return;
        }
    }
    line.push_back(to);
}

}  // namespace

Outline drawn_outline(const Ship& ship) {
    Outline outline = ship.shape->outline();
    const Interval length = ship.shape->bounds().x;
    std::erase_if(outline.edges, [&](const Polyline& edge) {
        Box box;
        for (const Vec3 point : edge) {
            box.add(point);
        }
        const bool at_an_end = box.x.low <= length.low || box.x.high >= length.high;
        const double size = norm(Vec3{box.x.length(), box.y.length(), box.z.length()});
        return !at_an_end && size < 0.015 * ship.lpp() && box.y.high < 0.03 * ship.beam();
    });
    return outline;
}

std::vector<Polyline> profile_lines(const Outline& outline, bool estimated) {
    std::vector<Polyline> lines;
    for (std::size_t i = 0; i < outline.profile.size(); ++i) {
        if ((std::ranges::count(outline.estimated, i) > 0) == estimated) {
            lines.push_back(outline.profile[i]);
        }
    }
    return lines;
}

std::vector<Polyline> side_keels(const Ship& ship) {
    constexpr int steps = 24;
    const Box box = ship.shape->bounds();
    const double tolerance = 1e-3 * box.z.length();
    std::vector<Polyline> lines;
    Sole last;
    for (int k = 0; k <= steps; ++k) {
        const double share = std::clamp(static_cast<double>(k) / steps, 1e-4, 1 - 1e-4);
        const Sole next = sole_at(ship, mix(box.x.low, box.x.high, share), 10 * tolerance);
        if (k > 0 && (last.at_side || next.at_side)) {
            if (k == 1 || !last.at_side) {
                lines.push_back({last.at});
            }
            follow_sole(ship, last.at, next.at, tolerance, lines.back());
        }
        last = next;
    }
    return lines;
}

}  // namespace hullvar
