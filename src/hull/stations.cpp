#include "hull/stations.hpp"

#include <fmt/format.h>

#include "hull/spans.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar {
namespace {

using Points = std::vector<OffsetPoint>;

/// Half the section's area; negative if its points run from deck to keel.
double signed_area(const Points& points, bool loop) {
    double area = 0;
    for (std::size_t i = 0; i + (loop ? 0 : 1) < points.size(); ++i) {
        const OffsetPoint& next = points[(i + 1) % points.size()];
        area += (points[i].y + next.y) / 2 * (next.z - points[i].z);
    }
    return area;
}

Box box_of(const Station& station) {
    Box box;
    for (const OffsetPoint& point : station.points) {
        box.add({station.x, point.y, point.z});
    }
    return box;
}

/// Puts every point on the port side, and those within rounding of the centreline on it.
double move_to_port(std::vector<Station>& stations, Notes& notes) {
    Interval y;
    for (const Station& station : stations) {
        for (const OffsetPoint& point : station.points) {
            if (!(std::abs(station.x) + std::abs(point.y) + std::abs(point.z) < 1e7)) {
                throw InputError("An offset is not a number, or is far too large. Check --units.");
            }
            y.add(point.y);
        }
    }
    const double side = -y.low > 100 * std::abs(y.high) || y.high < 0 ? -1 : 1;
    const double half_breadth = side < 0 ? -y.low : y.high;
    if (y.empty() || half_breadth < 1e-6) {
        throw InputError("The hull has no breadth: every offset is on the centreline.");
    }
    if (side < 0) {
        notes.assume("The half-breadths are negative, so they are taken as the starboard side.");
    }
    for (Station& station : stations) {
        for (OffsetPoint& point : station.points) {
            point.y *= side;
            if (point.y < -2e-4 * half_breadth) {
                throw InputError(fmt::format(
                    "The section at x = {} m crosses the centreline, at y = {}, z = {} m. Give "
                    "one side of the hull only.",
                    short_text(station.x), short_text(side * point.y), short_text(point.z)));
            }
            point.y = point.y < 1e-5 * half_breadth ? 0 : point.y;
        }
    }
    return half_breadth;
}

void merge_repeats(Points& points, double tolerance) {
    Points kept;
    for (const OffsetPoint& point : points) {
        if (kept.empty() || norm(position(point) - position(kept.back())) > tolerance) {
            kept.push_back(point);
        } else if (kept.back().kind != PointKind::tangent) {
            kept.back().kind = PointKind::knuckle;
        }
    }
    points = std::move(kept);
}

/// Keeps only the ends of a run along the centreline, and drops the runs below and above the hull.
void trim_centreline(Points& points) {
    const auto off_centre = [&](std::size_t i) { return i < points.size() && points[i].y > 0; };
    Points kept;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (off_centre(i - 1) || off_centre(i) || off_centre(i + 1)) {
            kept.push_back(points[i]);
        }
    }
    if (kept.empty() && !points.empty()) {
        const Interval z = box_of({0, points}).z;
        kept = z.length() > 0 ? Points{{0, z.low}, {0, z.high}} : Points{{0, z.low}};
    }
    points = std::move(kept);
}

/// Whether a section shows its inner side, and so stands clear of the centreplane.
bool stands_apart(const Station& station) {
    const Box box = box_of(station);
    if (station.points.size() < 3 || box.y.low == 0) {
        return false;
    }
    const OffsetPoint& first = station.points.front();
    const OffsetPoint& last = station.points.back();
    const bool both_high = std::min(first.z, last.z) > box.z.middle();
    const bool deck_returns = deck_edge(station.points) + 1 < station.points.size() &&
                              std::max(first.y, last.y) < box.y.middle();
    return both_high || deck_returns || position(first) == position(last);
}

/// Turns one hull of a catamaran into a loop from its inner deck edge, down and round.
void close_loop(Points& points) {
    if (points.size() > 1 && position(points.front()) == position(points.back())) {
        points.pop_back();
    }
    if (points.size() < 2) {
        return;
    }
    const Box box = box_of({0, points});
    if (box.y.length() < 1e-9 * box.z.length()) {
        const OffsetPoint top{box.y.low, box.z.high};
        points = {top, {box.y.low, box.z.low, PointKind::knuckle}, top};
        return;
    }
    points.front().kind = points.back().kind = PointKind::knuckle;
    if (signed_area(points, true) < 0) {
        std::reverse(points.begin(), points.end());
    }
    if (points.front().z < box.z.middle() || points.front().y > box.y.middle()) {
        const auto inner_top = std::min_element(
            points.begin(), points.end(),
            [](const auto& a, const auto& b) { return 0.5 * a.y - a.z < 0.5 * b.y - b.z; });
        std::rotate(points.begin(), inner_top, points.end());
    }
    points.push_back(points.front());
}

/// Points out of order make a section cross itself, and any area measured on it would be wrong.
void refuse_crossing(const Station& station, double half_breadth) {
    const Points& points = station.points;
    if (std::is_sorted(points.begin(), points.end(), [](auto& a, auto& b) { return a.z < b.z; })) {
        return;
    }
    // Real files have tiny loops and lines drawn twice; only a clear crossing counts.
    const auto straddles = [&](std::size_t line, std::size_t other) {
        const Yz from = position(points[line]);
        const Yz along = normalized(position(points[line + 1]) - from);
        const double a = cross(along, position(points[other]) - from);
        const double b = cross(along, position(points[other + 1]) - from);
        return a * b < 0 && std::min(std::abs(a), std::abs(b)) > 2e-3 * half_breadth;
    };
    const std::size_t stride = 1 + points.size() / 2000;
    for (std::size_t i = 0; i + 1 < points.size(); i += stride) {
        for (std::size_t k = i + 2; k + 1 < points.size(); ++k) {
            if (straddles(i, k) && straddles(k, i)) {
                throw InputError(fmt::format(
                    "The section at x = {} m crosses itself after the point y = {}, z = {} m. List "
                    "its points in order, from the keel to the deck.",
                    short_text(station.x), short_text(points[i].y), short_text(points[i].z)));
            }
        }
    }
}

void drop_spare_ends(std::vector<Station>& stations) {
    const auto has_breadth = [](const Station& each) { return greatest_half_breadth(each) > 0; };
    for (int end = 0; end < 2; ++end) {
        const auto first = std::find_if(stations.begin(), stations.end(), has_breadth);
        if (first != stations.begin()) {
            // A line up the centreplane says where the hull ends, but not that it is any deeper.
            Points& line = (first - 1)->points;
            const Interval z = box_of(*first).z;
            if (line.size() == 2 && line[0].z < z.low && line[1].z > z.low) {
                line[0].z = z.low;
            }
            stations.erase(stations.begin(), first - 1);
        }
        std::reverse(stations.begin(), stations.end());
    }
    for (std::size_t i = 1; i + 1 < stations.size(); ++i) {
        if (stations[i].points.empty()) {
            throw InputError(fmt::format(
                "The station at x = {} m has no offsets, though there is hull on both sides of "
                "it. Fill it in or remove it.",
                short_text(stations[i].x)));
        }
    }
}

}  // namespace

double greatest_half_breadth(const std::vector<Station>& stations) {
    double greatest = 0;
    for (const Station& station : stations) {
        greatest = std::max(greatest, greatest_half_breadth(station));
    }
    return greatest;
}

double greatest_half_breadth(const Station& station) {
    return std::max(0.0, box_of(station).y.high);
}

std::size_t deck_edge(const Points& points) {
    const std::size_t last = points.size() - 1;
    const auto step = [&](std::size_t to) {
        return position(points[to]) - position(points[to - 1]);
    };
    std::size_t edge = last;
    while (edge > 1 && std::abs(step(edge).z) < -0.35 * step(edge).y) {
        --edge;
    }
    // The round top of a bulb runs inboard too, but has no corner.
    const bool corner = edge < last && points[edge].kind != PointKind::smooth &&
                        (points[edge].kind == PointKind::knuckle || step(edge + 1).z == 0 ||
                         turn(step(edge), step(edge + 1)) > radians(50));
    return corner ? edge : last;
}

std::vector<Station> tidy_stations(const Offsets& offsets, Notes& notes) {
    std::vector<Station> stations = offsets.stations;
    // Two stations at one x keep their order along the ship, whichever end the list starts from.
    if (!stations.empty() && stations.front().x > stations.back().x) {
        std::reverse(stations.begin(), stations.end());
    }
    if (std::any_of(stations.begin(), stations.end(),
                    [](auto& s) { return !std::isfinite(s.x); })) {
        throw InputError("The position of a station is not a number.");
    }
    std::stable_sort(stations.begin(), stations.end(),
                     [](const Station& a, const Station& b) { return a.x < b.x; });
    if (stations.size() < 2 || stations.back().x - stations.front().x < 1e-6) {
        throw InputError("A hull needs stations at two or more places along its length.");
    }
    const double half_breadth = move_to_port(stations, notes);
    bool touches_centreline = false;
    bool apart = false;
    double largest_area = 0;
    for (Station& station : stations) {
        merge_repeats(station.points, 1e-6 * half_breadth);
        touches_centreline = touches_centreline || box_of(station).y.low == 0;
        apart = apart || stands_apart(station) ||
                stands_apart({0, {station.points.rbegin(), station.points.rend()}});
        largest_area = std::max(largest_area, std::abs(signed_area(station.points, false)));
    }
    if (largest_area < 1e-9 * half_breadth * half_breadth) {
        throw InputError("The hull has no depth: no section encloses any area.");
    }
    const bool twin = apart && !touches_centreline;
    if (twin) {
        notes.assume("No section touches the centreline, so this is one of two hulls.");
    }

    for (Station& station : stations) {
        refuse_crossing(station, half_breadth);
        Points& points = station.points;
        if (twin) {
            close_loop(points);
            continue;
        }
        if (signed_area(points, false) < 0) {
            std::reverse(points.begin(), points.end());
            notes.assume("Sections that run from the deck down to the keel were turned round.");
        }
        trim_centreline(points);
        if (points.size() > 1 && points.front().y > 0) {
            notes.assume("A section that starts off the centreline is joined to it by a flat.");
        }
        if (!points.empty() && points.front().y > 0) {
            points.insert(points.begin(), {0, points.front().z});
        }
    }
    drop_spare_ends(stations);
    if (stations.back().x - stations.front().x < 1e-6) {
        throw InputError("A hull needs stations at two or more places along its length.");
    }
    return stations;
}

}  // namespace hullvar
