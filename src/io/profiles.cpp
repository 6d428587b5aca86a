#include "io/profiles.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullvar/core/text.hpp"
#include "io/transform.hpp"

namespace hullvar::io {
namespace {

constexpr double same_height = 1e-6;  // m

/// What a station's offsets say of one height.
enum class Presence { hull, no_hull, unknown };

struct StationPresence {
    double x = 0;
    Presence presence = Presence::unknown;
};

Interval gap_among(std::vector<StationPresence> stations, bool fore) {
    const double outward = fore ? 1 : -1;
    std::ranges::stable_sort(stations, {},
                             [&](const StationPresence& station) { return outward * station.x; });
    const double endless = std::numeric_limits<double>::infinity();
    Interval gap{-endless, endless};
    for (const auto& [x, presence] : stations) {
        if (presence == Presence::hull) {
            gap = {outward * x, endless};
        } else if (presence == Presence::unknown) {
            gap.high = endless;
        } else if (gap.low > -endless) {
            gap.high = std::min(gap.high, outward * x);
        }
    }
    return fore ? gap : Interval{-gap.high, -gap.low};
}

}  // namespace

bool put_profile(GivenLines& lines, std::vector<Vec2> run, bool fore) {
    std::vector<Vec2>& profile = fore ? lines.stem : lines.stern;
    run.erase(std::unique(run.begin(), run.end()), run.end());
    if (!run.empty() && run.front().y > run.back().y) {
        std::ranges::reverse(run);
    }
    if (std::ranges::is_sorted(run, {}, &Vec2::y)) {
        profile = std::move(run);
        return true;
    }
    // The last of the lowest points, so that the flat under a dome belongs to the keel.
    const auto foot =
        std::min_element(run.rbegin(), run.rend(), [](Vec2 a, Vec2 b) { return a.y < b.y; })
            .base() -
        1;
    std::vector<Vec2> keel(run.begin(), foot + 1);
    if (!fore) {
        std::ranges::reverse(keel);
    }
    if (run.end() - foot > 1 && std::ranges::is_sorted(foot, run.end(), {}, &Vec2::y) &&
        std::ranges::is_sorted(keel, {}, &Vec2::x)) {
        profile.assign(foot, run.end());
        add_to_keel(lines, keel);
        return true;
    }
    std::ranges::stable_sort(run, {}, &Vec2::y);
    profile = std::move(run);
    return false;
}

bool is_at_end(const std::vector<Vec2>& run, const Box& hull, bool fore) {
    Box reach;
    for (const Vec2 point : run) {
        if (!std::isfinite(point.x + point.y)) {
            return false;
        }
        reach.add({point.x, 0, point.y});
    }
    const double beyond = fore ? reach.x.high - hull.x.high : hull.x.low - reach.x.low;
    const Interval heights{hull.z.low - hull.z.length(), hull.z.high + hull.z.length()};
    return Interval{-0.3, 0.3}.contains(beyond / hull.x.length()) &&
           reach.x.length() < 1.6 * hull.x.length() && reach.z.length() > 0.02 * hull.z.length() &&
           heights.contains(reach.z.low) && heights.contains(reach.z.high);
}

void take_profile_options(Parent& parent, const ReadOptions& options) {
    for (const bool fore : {true, false}) {
        const std::vector<Vec2>& run = fore ? options.stem_profile : options.stern_profile;
        const char* option = fore ? "--stem-profile" : "--stern-profile";
        if (run.empty()) {
            continue;
        }
        if (std::holds_alternative<Mesh>(parent.geometry)) {
            throw InputError(fmt::format(
                "{} is for a table or a list of points. A mesh or a surface has its own ends.",
                option));
        }
        if (const Box box = bounds_of(parent.geometry); !is_at_end(run, box, fore)) {
            throw InputError(fmt::format(
                "{} does not rise along that end of the hull, whose offsets lie from x = {} to {} "
                "m "
                "and from z = {} to {} m. Give two or more points, as metres forward of the AP and "
                "above the baseline.",
                option, short_text(box.x.low), short_text(box.x.high), short_text(box.z.low),
                short_text(box.z.high)));
        }
        if (!put_profile(parent.lines, run, fore)) {
            throw InputError(fmt::format(
                "The points of {} rise and fall. Give them in order, from the keel up.", option));
        }
    }
}

void add_to_keel(GivenLines& lines, const std::vector<Vec2>& points) {
    std::vector<Vec2>& keel = lines.keel;
    // Where both have a point at one x, the new one stands.
    std::erase_if(keel, [&](Vec2 old) {
        return std::ranges::any_of(points, [&](Vec2 given) { return given.x == old.x; });
    });
    keel.insert(keel.end(), points.begin(), points.end());
    std::ranges::stable_sort(keel, {}, &Vec2::x);
}

Interval end_gap(const OffsetTable& table, double z, bool fore, bool thin_keel) {
    const std::vector<double>& levels = table.waterlines;
    const auto above = std::ranges::lower_bound(levels, z - same_height);
    const auto past = std::ranges::upper_bound(levels, z + same_height);
    if (above == levels.end() || past == levels.begin()) {
        return gap_among({}, fore);
    }
    // The waterline at z, or the two on either side of it.
    const std::size_t upper = above - levels.begin();
    const std::size_t lower = past - levels.begin() - 1;
    const bool has_dashes = std::ranges::any_of(table.rows, [&](const OffsetTable::Row& row) {
        return !row.half_breadths[lower] || !row.half_breadths[upper];
    });
    const bool at_bottom = thin_keel && (lower == 0 || std::abs(levels[lower]) < same_height);
    const auto presence = [&](std::optional<double> y) {
        return y.value_or(0) > 0                ? Presence::hull
               : at_bottom || (y && has_dashes) ? Presence::unknown
                                                : Presence::no_hull;
    };
    std::vector<StationPresence> stations;
    for (const OffsetTable::Row& row : table.rows) {
        const Presence below = presence(row.half_breadths[lower]);
        stations.push_back(
            {row.x, below == presence(row.half_breadths[upper]) ? below : Presence::unknown});
    }
    return gap_among(std::move(stations), fore);
}

Interval end_gap(const Offsets& offsets, double z, bool fore) {
    std::vector<StationPresence> stations;
    for (const Station& station : offsets.stations) {
        Presence presence = Presence::no_hull;
        for (std::size_t i = 0; i < station.points.size() && presence != Presence::hull; ++i) {
            const OffsetPoint& a = station.points[i > 0 ? i - 1 : 0];
            const OffsetPoint& b = station.points[i];
            if (std::min(a.z, b.z) <= z && z <= std::max(a.z, b.z)) {
                const double y =
                    a.z == b.z ? std::max(a.y, b.y) : mix(a.y, b.y, (z - a.z) / (b.z - a.z));
                presence = y > 0 ? Presence::hull : Presence::unknown;
            }
        }
        stations.push_back({station.x, presence});
    }
    return gap_among(std::move(stations), fore);
}

}  // namespace hullvar::io
