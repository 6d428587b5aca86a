// A table as sections that end on its given lines, for a hull that is skinned and not lofted.
#include "hull/fitting/bounded_offsets.hpp"

#include <algorithm>
#include <cmath>

#include "hull/fitting/waterline_table.hpp"

namespace hullvar::fitting {
namespace {

/// A fair curve through points in rising order of x; nothing beyond its ends.
class Run {
public:
    explicit Run(const std::vector<Vec2>& points) : spline_(spline_through(points)) {
        if (spline_) {
            range_ = {points.front().x - 1e-9, std::ranges::max(points, {}, &Vec2::x).x + 1e-9};
        }
    }

    std::optional<double> at(double x) const { return range_.contains(x) ? held(x) : std::nullopt; }
    /// Beyond its ends it keeps their values.
    std::optional<double> held(double x) const {
        return spline_ ? std::optional(spline_->at(x)) : std::nullopt;
    }

private:
    std::optional<Spline> spline_;
    Interval range_;
};

/// A profile as x at each height.
Run by_height(std::vector<Vec2> profile) {
    for (Vec2& point : profile) {
        std::swap(point.x, point.y);
    }
    return Run(profile);
}

class Ends {
public:
    Ends(const GivenLines& outlines, double near)
        : stem_(by_height(outlines.stem)), stern_(by_height(outlines.stern)), near_(near) {}

    /// Carries a waterline or the deck edge on to the centreline at the profiles.
    std::vector<Vec2> closed(std::vector<Vec2> line, double aft_height, double fore_height) const {
        const std::optional<double> aft = stern_.at(aft_height);
        const std::optional<double> fore = stem_.at(fore_height);
        if (!line.empty() && aft && *aft < line.front().x - near_ && line.front().y > 0) {
            line.insert(line.begin(), {*aft, 0});
        }
        if (!line.empty() && fore && *fore > line.back().x + near_ && line.back().y > 0) {
            line.push_back({*fore, 0});
        }
        return line;
    }

    /// The height between `inside` (in the hull) and `outside` at which a profile passes x.
    std::optional<double> crossing(double x, double inside, double outside) const {
        for (const auto& [profile, outward] : {std::pair{&stem_, 1.0}, {&stern_, -1.0}}) {
            const auto beyond = [&, run = profile, sign = outward](double z) {
                const std::optional<double> end = run->held(z);
                return end && sign * (x - *end) > -1e-6 * near_;
            };
            if (!beyond(inside) && beyond(outside)) {
                for (int i = 0; i < 40; ++i) {
                    const double middle = (inside + outside) / 2;
                    (beyond(middle) ? outside : inside) = middle;
                }
                return inside;
            }
        }
        return std::nullopt;
    }

private:
    Run stem_;
    Run stern_;
    double near_;
};

/// A waterline's offsets, from its first with hull to its last.
std::vector<Vec2> waterline_offsets(const OffsetTable& table, std::size_t j) {
    std::vector<Vec2> line;
    for (const OffsetTable::Row& row : table.rows) {
        if (!line.empty() || row.half_breadths[j].value_or(0) > 0) {
            line.push_back({row.x, row.half_breadths[j].value_or(0)});
        }
    }
    while (!line.empty() && line.back().y <= 0) {
        line.pop_back();
    }
    return line;
}

/// Adds stations at the profiles' tips, and at the quarters of each bay in which a waterline ends.
OffsetTable with_end_stations(OffsetTable table, const GivenLines& outlines, const Ends& ends,
                              double near) {
    std::vector<Run> waterlines;
    std::vector<double> endings;
    for (std::size_t j = 0; j < table.waterlines.size(); ++j) {
        const std::vector<Vec2> open = waterline_offsets(table, j);
        std::vector<Vec2> line = ends.closed(open, table.waterlines[j], table.waterlines[j]);
        for (const Vec2& end : line.empty() ? line : std::vector{line.front(), line.back()}) {
            if (end.y == 0) {
                endings.push_back(end.x);
            }
        }
        // One that no profile ends runs out at the next station, as in the table alone.
        for (const OffsetTable::Row& row : table.rows) {
            if (!line.empty() && line.back().y > 0 && row.x > line.back().x) {
                line.push_back({row.x, 0});
            }
        }
        for (auto row = table.rows.rbegin(); row != table.rows.rend(); ++row) {
            if (!line.empty() && line.front().y > 0 && row->x < line.front().x) {
                line.insert(line.begin(), {row->x, 0});
            }
        }
        waterlines.emplace_back(line);
    }
    Interval tips;
    for (const std::vector<Vec2>* profile : {&outlines.stem, &outlines.stern}) {
        for (const Vec2& point : *profile) {
            tips.add(point.x);
        }
    }
    std::vector<double> bounds;
    for (const OffsetTable::Row& row : table.rows) {
        bounds.push_back(row.x);
    }
    const auto add_row = [&](double x) {
        OffsetTable::Row& row = table.rows.emplace_back(OffsetTable::Row{x});
        for (const Run& waterline : waterlines) {
            const double y = waterline.at(x).value_or(0);
            row.half_breadths.push_back(y > 1e-3 * near ? std::optional(y) : std::nullopt);
        }
    };
    if (tips.low < bounds.front() - near) {
        add_row(*bounds.insert(bounds.begin(), tips.low));
    }
    if (tips.high > bounds.back() + near) {
        add_row(bounds.emplace_back(tips.high));
    }
    for (std::size_t i = 1; i < bounds.size(); ++i) {
        const bool at_tip = bounds[i - 1] == tips.low || bounds[i] == tips.high;
        const Interval bay{bounds[i - 1] + near, bounds[i] - near};
        if (bay.length() > 4 * near &&
            (at_tip || std::any_of(endings.begin(), endings.end(),
                                   [&](double x) { return bay.contains(x); }))) {
            for (const double t : {0.25, 0.5, 0.75}) {
                add_row(mix(bounds[i - 1], bounds[i], t));
            }
        }
    }
    std::stable_sort(table.rows.begin(), table.rows.end(),
                     [](const auto& a, const auto& b) { return a.x < b.x; });
    return table;
}

/// Moves each point at which a section meets the centreline onto the profile.
void end_on_profiles(Station& station, const std::vector<double>& waterlines, const Ends& ends) {
    std::vector<OffsetPoint>& points = station.points;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const bool foot = i + 1 < points.size() && points[i + 1].y > 0;
        if (points[i].y > 0 || foot == (i > 0 && points[i - 1].y > 0)) {
            continue;
        }
        const double inside = points[foot ? i + 1 : i - 1].z;
        const auto level = std::lower_bound(waterlines.begin(), waterlines.end(), inside);
        if (foot ? level != waterlines.begin() : waterlines.end() - level > 1) {
            points[i].z =
                ends.crossing(station.x, inside, level[foot ? -1 : 1]).value_or(points[i].z);
        }
    }
}

void end_at_deck(Station& station, double z, std::optional<double> y,
                 const std::vector<double>& waterlines, const Ends& ends, double near) {
    std::vector<OffsetPoint>& points = station.points;
    // A section that seems to close, below the first waterline that is above the deck, does not.
    if (points.size() > 2 && points.back().y == 0) {
        const auto next =
            std::upper_bound(waterlines.begin(), waterlines.end(), points.rbegin()[1].z);
        points.resize(points.size() - (next != waterlines.end() && *next > z - near ? 1 : 0));
    }
    const auto above = std::find_if(points.begin(), points.end(),
                                    [&](const OffsetPoint& point) { return point.z > z - near; });
    if (!y && points.size() > 1 && above != points.begin()) {
        const auto upper = std::min(above, points.end() - 1);
        const double rise = upper->z - upper[-1].z;
        y = rise > 0 && upper->y > 0 ? mix(upper[-1].y, upper->y, (z - upper[-1].z) / rise)
                                     : upper->y;
    }
    points.erase(above, points.end());
    if (y.value_or(0) <= 0) {
        return;
    }
    if (points.empty() || (points.back().y == 0 && points.size() > 1)) {
        const auto level = std::lower_bound(waterlines.begin(), waterlines.end(), z - near);
        const double floor = std::max(level == waterlines.begin() ? z - *y : level[-1],
                                      points.empty() ? waterlines.front() - *y : points.back().z);
        points.push_back({0, ends.crossing(station.x, z, floor).value_or(std::max(floor, z - *y))});
    }
    points.push_back({*y, z});
}

}  // namespace

Offsets bounded_offsets(const OffsetTable& table, const GivenLines& outlines) {
    const double near = 2e-4 * (table.rows.back().x - table.rows.front().x);
    const Ends ends(outlines, near);
    Offsets offsets = to_offsets(with_end_stations(table, outlines, ends, near));
    const Run keel(outlines.keel);
    const Run deck_height(outlines.deck_height);
    const Run deck_breadth(outlines.deck_height.empty()
                               ? std::vector<Vec2>()
                               : ends.closed(outlines.deck_breadth, outlines.deck_height.front().y,
                                             outlines.deck_height.back().y));
    for (Station& station : offsets.stations) {
        end_on_profiles(station, table.waterlines, ends);
        std::vector<OffsetPoint>& points = station.points;
        if (const auto z = keel.at(station.x); z && points.size() > 1 && *z <= points[1].z) {
            points[0].z = *z;
        }
        if (const auto z = deck_height.held(station.x)) {
            end_at_deck(station, *z, deck_breadth.at(station.x), table.waterlines, ends, near);
        }
    }
    return offsets;
}

}  // namespace hullvar::fitting
