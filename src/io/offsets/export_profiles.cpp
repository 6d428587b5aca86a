#include "io/offsets/export_profiles.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "hullvar/variation/profile.hpp"

namespace hullvar::io {
namespace {

/// Follows one end of a hull upward, as the x at which each waterline ends.
class EndTracer {
public:
    EndTracer(const Ship& ship, const Profile& profile, bool fore)
        : profile_(profile), fore_(fore), tolerance_(5e-5 * ship.lpp()) {
        const Outline outline = ship.shape->outline();
        for (const std::vector<Polyline>* lines : {&outline.profile, &outline.edges}) {
            for (const Polyline& line : *lines) {
                for (std::size_t i = 0; i < line.size(); ++i) {
                    heights_.low = std::min(heights_.low, line[i].z);
                    if (i == 0 || i + 1 == line.size() ||
                        dot(normalized(line[i] - line[i - 1]), normalized(line[i + 1] - line[i])) <
                            0.95) {
                        corners_.push_back(line[i].z);
                    }
                }
            }
        }
        heights_.high = profile.heights(fore).high;
    }

    std::vector<Vec2> trace(const std::vector<double>& kept) const {
        if (!(heights_.length() > 0)) {
            return {};
        }
        // The bottom may bulge a little below the keel line, and so below the outline.
        const double foot = !kept.empty() && heights_.low - kept[0] < 1e-3 * heights_.length()
                                ? std::min(kept[0], heights_.low)
                                : heights_.low;
        const std::vector<double> levels = levels_between(foot, heights_.high, kept);
        std::vector<double> samples = corners_;
        for (int k = 1; k < 64; ++k) {
            samples.push_back(mix(heights_.low, heights_.high, k / 64.0));
        }
        std::vector<Vec2> points;
        for (std::size_t i = 1; i < levels.size(); ++i) {
            std::vector<Vec2> close;
            for (const double z : levels_between(levels[i - 1], levels[i], samples)) {
                follow(close.empty() ? at(z) : close.back(), at(z), close);
            }
            std::erase_if(close, [](Vec2 point) { return !std::isfinite(point.x); });
            if (points.empty() && !close.empty()) {
                points.push_back(close.front());
            }
            if (close.size() > 1) {
                thin(close, points);
            }
        }
        // Where the deck falls toward the end, the highest waterlines end on the deck.
        while (points.size() > 2 && points.rbegin()[1].y > mix(heights_.low, heights_.high, 0.97)) {
            const Vec2 step = points.back() - points.rbegin()[1];
            if ((fore_ ? -step.x : step.x) < 4 * step.y) {
                break;
            }
            points.pop_back();
        }
        return points;
    }

private:
    /// A step in x within so small a rise is a level run, such as the underside of a counter.
    double level_rise() const { return 1e-5 * heights_.length(); }

    /// The two heights, and in rising order those of `others` that lie clear between them.
    std::vector<double> levels_between(double low, double high, std::vector<double> others) const {
        std::ranges::sort(others);
        std::vector<double> levels{low};
        for (const double z : others) {
            if (z > levels.back() + level_rise() && z < high - level_rise()) {
                levels.push_back(z);
            }
        }
        levels.push_back(high);
        return levels;
    }

    Vec2 at(double z) const {
        // Rounding decides how much of a level keel or deck lies at its own height.
        const Interval x = profile_.extent(
            std::clamp(z, heights_.low + level_rise() / 100, heights_.high - level_rise() / 100));
        return {fore_ ? x.high : x.low, z};
    }

    /// Adds the points after `from` up to `to`, halving the rise where the line bends or jumps.
    void follow(Vec2 from, Vec2 to, std::vector<Vec2>& points) const {
        if (to.y - from.y > level_rise()) {
            const Vec2 middle = at((from.y + to.y) / 2);
            if (std::isfinite(from.x + middle.x + to.x) &&
                std::abs(middle.x - (from.x + to.x) / 2) > tolerance_) {
                follow(from, middle, points);
                follow(middle, to, points);
                return;
            }
        }
        points.push_back(to);
    }

    /// Adds those points after the first that the line needs to stay within the tolerance, by the
    /// method of Douglas and Peucker.
    void thin(std::span<const Vec2> close, std::vector<Vec2>& points) const {
        const Vec2 along = normalized(close.back() - close.front());
        std::size_t farthest = 0;
        double greatest = tolerance_;
        for (std::size_t i = 1; i + 1 < close.size(); ++i) {
            if (const double distance = std::abs(cross(along, close[i] - close.front()));
                distance > greatest) {
                greatest = distance;
                farthest = i;
            }
        }
        if (farthest == 0) {
            points.push_back(close.back());
        } else {
            thin(close.first(farthest + 1), points);
            thin(close.subspan(farthest), points);
        }
    }

    const Profile& profile_;
    bool fore_;
    Interval heights_;
    double tolerance_;
    std::vector<double> corners_;  ///< The heights at which the outline turns sharply.
};

}  // namespace

GivenLines export_profiles(const Ship& ship, const std::vector<double>& kept) {
    const Profile profile(ship);
    const auto traced = [&](bool fore) {
        const std::vector<Vec2> points = EndTracer(ship, profile, fore).trace(kept);
        Interval x;
        for (const Vec2 point : points) {
            x.add(point.x);
        }
        // The end station already gives such an end, as it does a barge's.
        return x.length() < 1e-6 * ship.lpp() ? std::vector<Vec2>() : points;
    };
    return {.stem = traced(true), .stern = traced(false)};
}

void add_profile_lists(CellTable& table, const GivenLines& lines, int decimals) {
    for (const auto& [name, points] : {std::pair{"Stem", &lines.stem}, {"Stern", &lines.stern}}) {
        if (points->empty()) {
            continue;
        }
        table.rows.emplace_back();
        table.rows.push_back({std::string(name) + " profile (in m forward of the AP)"});
        table.rows.push_back({"x", "z"});
        for (const Vec2 point : *points) {
            table.rows.push_back({Cell(point.x, decimals), Cell(point.y, decimals)});
        }
    }
}

}  // namespace hullvar::io
