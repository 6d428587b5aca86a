#include "analysis/panels/stops.hpp"

#include <algorithm>
#include <numbers>

#include "analysis/panels/girths.hpp"

namespace hullvar::analysis {
namespace {

constexpr int scan_steps = 400;

/// For each wet part, whether it starts and whether it ends at the water surface.
std::vector<bool> layout_of(const std::vector<Girth>& parts) {
    std::vector<bool> layout;
    for (const Girth& part : parts) {
        layout.insert(layout.end(), {part.front().z == 0, part.back().z == 0});
    }
    return layout;
}

double girth_of(const std::vector<Girth>& parts) {
    double girth = 0;
    for (const Girth& part : parts) {
        girth += Tape(part).length();
    }
    return girth;
}

struct Scanned {
    double x = 0;
    double area = 0;
    double girth = 0;
    std::vector<bool> layout;
};

std::vector<Scanned> scan_hull(const Afloat& hull) {
    std::vector<Scanned> scan;
    for (int i = -1; i <= scan_steps; ++i) {
        // Off the round numbers, on which steps lie.
        const double x = mix(hull.bounds.x.low, hull.bounds.x.high, (i + 0.4142) / scan_steps);
        const std::vector<Girth> parts = wet_parts(hull, x);
        scan.push_back({x, hull.area(x), girth_of(parts), layout_of(parts)});
    }
    return scan;
}

void add_partings(const Afloat& hull, const Scanned& aft, const Scanned& fore,
                  std::vector<Interval>& breaks) {
    const double fine = 1e-3 * hull.hair;
    double x = aft.x;
    for (std::vector<bool> layout = aft.layout; layout != fore.layout;) {
        const double last = last_where(
            x, fore.x, fine, [&](double at) { return layout_of(wet_parts(hull, at)) == layout; });
        x = last + 2 * fine;
        breaks.push_back({last - fine, x});
        layout = x < fore.x ? layout_of(wet_parts(hull, x)) : fore.layout;
    }
}

/// Follows the greater change of a figure down to a hair. More than `least` of it then is a step.
template <class Figure>
void add_step(const Afloat& hull, Figure figure, double least, Vec2 aft, Vec2 fore,
              std::vector<Interval>& breaks) {
    while (std::abs(fore.y - aft.y) > least) {
        const Vec2 middle{(aft.x + fore.x) / 2, figure((aft.x + fore.x) / 2)};
        const double behind = std::abs(middle.y - aft.y);
        const double ahead = std::abs(fore.y - middle.y);
        // A step between two stations all but at one x, as in a mesh, is taken whole.
        const bool spread = std::min(behind, ahead) > 0.01 * std::max(behind, ahead);
        if (fore.x - aft.x < (spread ? 16 : 1e-4) * hull.hair) {
            const double margin = spread ? 16 * hull.hair : 0;
            breaks.push_back({aft.x - margin, fore.x + margin});
            return;
        }
        (behind > ahead ? fore : aft) = middle;
    }
}

/// A knuckle across the ship, such as the foot of a barge's rake, is a corner of the area curve.
void add_corners(const std::vector<Scanned>& scan, std::vector<Interval>& breaks) {
    const double step = scan[1].x - scan[0].x;
    const auto slope = [&](std::size_t i) { return (scan[i + 1].area - scan[i].area) / step; };
    for (std::size_t i = 2; i + 3 < scan.size(); ++i) {
        const double turn = slope(i + 1) - slope(i - 1);
        const double beside =
            std::abs(slope(i - 1) - slope(i - 2)) + std::abs(slope(i + 2) - slope(i + 1));
        if (std::abs(turn) > 0.05 * scan[i].girth && std::abs(turn) > 10 * beside) {
            const double share = (slope(i + 1) - slope(i)) / turn;
            if (share >= 0 && share <= 1) {
                breaks.push_back({scan[i].x + share * step, scan[i].x + share * step});
            }
        }
    }
}

std::vector<Interval> merged_breaks(std::vector<Interval> breaks, double nearest) {
    std::ranges::sort(breaks, {}, &Interval::low);
    std::vector<Interval> merged;
    for (const Interval next : breaks) {
        if (!merged.empty() && next.low - merged.back().low < nearest) {
            merged.back().add(next.high);
        } else if (merged.empty() || next.low > merged.back().high) {
            merged.push_back(next);
        }
    }
    return merged;
}

/// The distance along the shell from the aft end of a stretch, as pairs (distance, x). It follows
/// whichever point of the girth moves most outward, so strips are short where the hull is blunt.
std::vector<Vec2> shell_run(const Afloat& hull, Interval stretch) {
    const int steps = 12 + static_cast<int>(scan_steps * stretch.length() / hull.bounds.x.length());
    std::vector<Vec2> run;
    Girth before;
    for (int i = 0; i <= steps; ++i) {
        const double x =
            mix(stretch.low, stretch.high, (1 - std::cos(std::numbers::pi * i / steps)) / 2);
        Girth probes;
        for (const Girth& part : wet_parts(hull, x)) {
            const Tape tape(part);
            for (int k = 0; k <= 8; ++k) {
                probes.push_back(tape.at(tape.length() * k / 8));
            }
        }
        double moved = 0;
        for (std::size_t k = 0; k < probes.size() && probes.size() == before.size(); ++k) {
            // A sharp stern post makes the girth longer, but does not move it.
            const Yz along =
                normalized(probes[k % 9 == 8 ? k : k + 1] - probes[k % 9 == 0 ? k : k - 1]);
            moved = std::max(moved, std::abs(cross(along, probes[k] - before[k])));
        }
        run.push_back({i == 0 ? 0 : run.back().x + std::hypot(x - run.back().y, moved), x});
        before = std::move(probes);
    }
    return run;
}

}  // namespace

Stops find_stops(const Afloat& hull, const PanelOptions& options) {
    const std::vector<Scanned> scan = scan_hull(hull);
    Stops stops{{}, std::ranges::max(scan, {}, &Scanned::girth).girth};
    std::vector<Interval> breaks;
    for (std::size_t i = 1; i < scan.size(); ++i) {
        add_partings(hull, scan[i - 1], scan[i], breaks);
        const Scanned& aft = scan[i - 1];
        const Scanned& fore = scan[i];
        add_step(
            hull, [&](double x) { return hull.area(x); }, 5e-4 * hull.row.max_section_area,
            {aft.x, aft.area}, {fore.x, fore.area}, breaks);
        // A sharp stern post adds girth at once, and no area.
        add_step(
            hull, [&](double x) { return girth_of(wet_parts(hull, x)); },
            0.05 * stops.longest_girth, {aft.x, aft.girth}, {fore.x, fore.girth}, breaks);
    }
    add_corners(scan, breaks);
    const double strip = options.size.value_or(hull.lpp / options.along);
    breaks = merged_breaks(breaks, std::min(0.1 * strip, 0.001 * hull.lpp));

    std::vector<std::vector<Vec2>> runs;
    std::vector<double> lengths;
    for (std::size_t i = 1; i < breaks.size(); ++i) {
        const Interval stretch{breaks[i - 1].high, breaks[i].low};
        runs.push_back(shell_run(hull, stretch));
        lengths.push_back(wet_parts(hull, stretch.middle()).empty() ? 0 : runs.back().back().x);
    }
    const std::vector<int> counts = apportion(lengths, options.size ? 0 : options.along);
    for (std::size_t i = 0; i < runs.size(); ++i) {
        stops.places.push_back(breaks[i]);
        const int count = options.size ? std::ceil(lengths[i] / *options.size - 1e-3) : counts[i];
        for (int k = 1; k < count; ++k) {
            const double distance = lengths[i] * k / count;
            const auto next = std::ranges::upper_bound(runs[i], distance, {}, &Vec2::x);
            const double x =
                mix(next[-1].y, next->y, (distance - next[-1].x) / (next->x - next[-1].x));
            stops.places.push_back({x, x});
        }
    }
    if (!breaks.empty()) {
        stops.places.push_back(breaks.back());
    }
    return stops;
}

}  // namespace hullvar::analysis
