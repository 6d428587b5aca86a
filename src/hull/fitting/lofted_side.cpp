// Puts a lofted side together from its ends, its waterlines and any dome.
//
// A sonar dome or a fin keel has short waterlines right under long ones, which no rungs can join.
// The length of the ship that has it is therefore lofted as a hull of its own, cut off where it
// meets the main keel. The two lofts are blended over the bay in which they meet.
#include "hull/fitting/lofted_side.hpp"

#include <algorithm>

#include "geometry/bisect.hpp"

namespace hullvar::fitting {
namespace {

/// The parallel middle body, if the stations show one within `common`, or else a single place.
Interval middle_of(const OffsetTable& table, Interval common) {
    const double tolerance = 1e-7 * greatest_half_breadth(table);
    const auto is_alike = [&](std::optional<double> a, std::optional<double> b) {
        return a && b && std::abs(*a - *b) < tolerance;
    };
    const double margin = 0.01 * common.length();
    const double single = std::clamp((table.rows.front().x + table.rows.back().x) / 2,
                                     common.low + 30 * margin, common.high - 30 * margin);
    Interval longest{single, single};
    Interval run;
    for (std::size_t i = 1; i < table.rows.size(); ++i) {
        const OffsetTable::Row& aft = table.rows[i - 1];
        if (std::ranges::equal(aft.half_breadths, table.rows[i].half_breadths, is_alike)) {
            run = {std::min(run.low, std::max(aft.x, common.low + margin)),
                   std::min(table.rows[i].x, common.high - margin)};
            longest = run.length() > longest.length() ? run : longest;
        } else {
            run = {};
        }
    }
    return longest;
}

/// A spline's slopes, but a blunt end does not put a hollow into the convex span before it.
std::vector<double> slopes_without_hollow(const std::vector<double>& x,
                                          const std::vector<double>& values) {
    std::vector<double> slopes = shape_preserving_slopes(x, values);
    const auto secant = [&](std::size_t a, std::size_t b) {
        return (values[b] - values[a]) / (x[b] - x[a]);
    };
    for (std::size_t end = 0; end < 2 && x.size() > 6; ++end) {
        const auto at = [&](std::size_t inward) {
            return end == 0 ? inward : x.size() - 1 - inward;
        };
        const double last = secant(at(0), at(1));
        const double middle = secant(at(1), at(2));
        const double inner = secant(at(2), at(3));
        if ((last - middle) / (middle - inner) > 3) {
            slopes[at(2)] = (middle + inner) / 2;
            slopes[at(1)] = middle + (middle - inner);
            slopes[at(0)] = 2 * last - slopes[at(1)];
        }
    }
    return slopes;
}

}  // namespace

LoftedSide::LoftedSide(const WaterlineTable& waterlines)
    : waterlines_(waterlines),
      variables_(waterlines.table),
      ends_{EndLine(waterlines, variables_, false), EndLine(waterlines, variables_, true)},
      warp_(waterlines.warp) {}

std::unique_ptr<LoftedSide> LoftedSide::of(const WaterlineTable& waterlines,
                                           std::optional<double> root) {
    std::unique_ptr<LoftedSide> side(new LoftedSide(waterlines));
    const std::vector<double>& levels = waterlines.table.waterlines;
    Interval common{-HUGE_VAL, HUGE_VAL};
    for (int i = 0; i <= 400; ++i) {
        const double level = mix(levels.front(), levels.back(), std::pow(i / 400.0, 2));
        common = {std::max(common.low, side->ends_[0].edge(level)),
                  std::min(common.high, side->ends_[1].edge(level))};
    }
    if (waterlines.dome) {
        side->dome_ = of(waterlines.dome->waterlines);
    }
    if (!(common.length() > 0) || (root && !(common.low < *root && *root < common.high)) ||
        (waterlines.dome && !side->dome_)) {
        return nullptr;
    }
    side->middle_ = root ? Interval{*root, *root} : middle_of(waterlines.table, common);
    side->half_breadths_.emplace(waterlines, side->variables_, side->ends_[0], side->ends_[1],
                                 side->middle_);
    if (side->dome_) {
        const double floor = levels.front();
        const double drop = floor - side->dome_->waterlines_.table.waterlines.front();
        const double fade = std::min(2 * drop, 0.55 * (levels.back() - floor));
        const LoftedSide* self = side.get();
        side->into_dome_ = {[self](double x) { return self->dome_keel(x); }, floor, fade};
        // The dome's own profile meets the main keel at an angle, which is eased.
        const auto eased = [self, floor](double x) {
            return mix(floor, self->dome_keel(x), self->dome_share(x, 0.5));
        };
        side->warp_ = {eased, floor, fade};
    }
    return side;
}

const LoftedSide& LoftedSide::owner(std::size_t end) const {
    return dome_ && !waterlines_.dome->joints[end] ? *dome_ : *this;
}

double LoftedSide::dome_keel(double x) const {
    const Interval heights{dome_->waterlines_.table.waterlines.front(), warp_.floor};
    const std::size_t end = x > dome_->middle_.low ? 1 : 0;
    const double outward = end == 1 ? 1 : -1;
    const std::optional<Vec2>& joint = waterlines_.dome->joints[end];
    const auto reach = [&](double z) { return outward * dome_->ends_[end].guide(z); };
    return !joint || outward * x <= reach(heights.low) ? heights.low
           : outward * x >= outward * joint->x         ? heights.high
                                                       : bisect(heights, reach, outward * x);
}

double LoftedSide::dome_share(double x, double blend) const {
    double share = dome_ ? 1 : 0;
    for (std::size_t end = 0; end < 2 && dome_; ++end) {
        if (const std::optional<Vec2>& joint = waterlines_.dome->joints[end]) {
            const double t = std::clamp((x - joint->x) / (joint->y - joint->x) / blend, 0.0, 1.0);
            share *= t * t * t * (10 - t * (15 - 6 * t));
        }
    }
    return share;
}

double LoftedSide::half_breadth(double x, double level) const {
    const double share = dome_share(x, 1);
    return (share < 1 ? (1 - share) * half_breadths_->at(x, level) : 0) +
           (share > 0 ? share * dome_->half_breadth(x, into_dome_.height(x, level)) : 0);
}

double LoftedSide::edge(std::size_t end, double level, double x) const {
    const LoftedSide& side = owner(end);
    return side.ends_[end].edge(&side == this ? level : height(x, level));
}

double LoftedSide::foot(std::size_t end) const {
    const EndLine& line = owner(end).ends_[end];
    return &owner(end) == this ? line.foot() : warp_.level(line.points().back().x, line.foot());
}

bool LoftedSide::closes(std::size_t end, double level) const {
    return level < foot(end) || (level == foot(end) && owner(end).ends_[end].first_open() > 0);
}

FittedProfile LoftedSide::profile(std::size_t end) const {
    const LoftedSide& side = owner(end);
    FittedProfile result{side.ends_[end].points(), is_estimated(end)};
    for (Vec2& point : result.points) {
        point.y = side.waterlines_.warp.height(point.x, point.y);
    }
    return result;
}

/// Level waterlines cross a sheer line at a fine angle, and would not keep it fair by themselves.
std::vector<Vec3> LoftedSide::deck_line() const {
    if (!waterlines_.deck) {
        return {};
    }
    const Spline& deck = *waterlines_.deck;
    std::array<double, 2> tips{middle_.low, middle_.high};
    for (int round = 0; round < 20; ++round) {
        tips = {edge(0, deck.at(tips[0]), tips[0]), edge(1, deck.at(tips[1]), tips[1])};
    }
    const double near = 1e-4 * (tips[1] - tips[0]);
    std::vector<double> x;
    std::vector<double> squares;
    const auto add = [&](double at, const std::vector<Yz>& offsets) {
        const bool is_given =
            !offsets.empty() && std::abs(offsets.back().z - deck.at(at)) < 1e-3 * near;
        x.push_back(at);
        squares.push_back(
            variables_.square(is_given ? offsets.back().y : half_breadth(at, deck.at(at))));
    };
    const std::vector<OffsetTable::Row>& rows = waterlines_.table.rows;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (x.empty() && rows[i].x > tips[0] + near) {
            add(tips[0], {});
        }
        if (rows[i].x > tips[0] - near && rows[i].x < tips[1] + near) {
            add(rows[i].x, waterlines_.between[i]);
        }
    }
    if (x.back() < tips[1] - near) {
        add(tips[1], {});
    }
    const Spline line(x, squares, slopes_without_hollow(x, squares));
    const auto is_break = [&](std::size_t gap) {
        return gap + 1 < x.size() && gap < x.size() &&
               std::abs(deck.at(x[gap + 1]) - deck.at(x[gap])) > 0.3 * (x[gap + 1] - x[gap]);
    };
    std::vector<Vec3> points;
    for (std::size_t i = 0; i + 1 < x.size(); ++i) {
        for (const double t : {0.25, 0.5, 0.75}) {
            const double at = mix(x[i], x[i + 1], t);
            if (!is_break(i - 1) && !is_break(i) && !is_break(i + 1) && deck.derivative(at) != 0) {
                const double y = variables_.half_breadth(line.at(at));
                points.push_back(
                    {at, std::min(y, greatest_half_breadth(waterlines_.table)), deck.at(at)});
            }
        }
    }
    return points;
}

std::vector<Vec3> LoftedSide::offsets() const {
    std::vector<Vec3> result = dome_ ? dome_->offsets() : std::vector<Vec3>();
    for (Vec3& point : result) {
        point.z = warp_.level(point.x, point.z);
    }
    const OffsetTable& table = waterlines_.table;
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const auto& [x, cells] = table.rows[i];
        if (dome_share(x, 1) > 0) {
            continue;
        }
        for (std::size_t j = 0; j < cells.size(); ++j) {
            if ((waterlines_.waterlines_are_offsets || j == 0) && cells[j] > 0.0) {
                result.push_back({x, *cells[j], table.waterlines[j]});
            }
        }
        for (const Yz point : waterlines_.between[i]) {
            result.push_back({x, point.y, point.z});
        }
    }
    std::ranges::copy(deck_line(), std::back_inserter(result));
    std::erase_if(result, [&](Vec3 point) {
        return waterlines_.deck && point.z > waterlines_.deck->at(point.x) + 1e-6 * point.y;
    });
    return result;
}

}  // namespace hullvar::fitting
