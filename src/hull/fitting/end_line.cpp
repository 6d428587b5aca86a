// The profile of one end of a hull: given, estimated, or some of each.
#include "hull/fitting/end_line.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "hull/fitting/waterline_end.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"

namespace hullvar::fitting {
namespace {

/// The curve through points (level, distance), as x by the rise. Its tangents lean toward those of
/// circles through three points, which round a bulb and an aperture as a batten would.
Spline profile_through(const std::vector<Vec2>& points, const Variables& variables, double sign) {
    std::vector<double> rises;
    std::vector<double> x;
    for (const Vec2 point : points) {
        rises.push_back(variables.rise(point.x));
        x.push_back(sign * point.y);
    }
    std::vector<double> slopes = shape_preserving_slopes(rises, x);
    const auto secant = [&](std::size_t i) {
        return (x[i + 1] - x[i]) / (rises[i + 1] - rises[i]);
    };
    const std::size_t last = points.size() - 1;
    for (std::size_t i = 1; i < last; ++i) {
        const Vec2 below = points[i] - points[i - 1];
        const Vec2 above = points[i + 1] - points[i];
        const Vec2 tangent = norm(above) * normalized(below) + norm(below) * normalized(above);
        const double step = 1e-4 * below.x;
        const double slope =
            sign * tangent.y / tangent.x * step / (variables.rise(points[i].x + step) - rises[i]);
        const double bound = 3 * std::min(std::abs(secant(i - 1)), std::abs(secant(i)));
        const bool is_steady = secant(i - 1) * secant(i) > 0;
        slopes[i] = mix(slopes[i], std::clamp(slope, -bound, bound), is_steady ? 0.5 : 1.0);
    }
    if (last == 1 && variables.has_round_bilge()) {
        // Two points give a straight line, which against the rise is a parabola.
        const double rate = 2 * secant(0) / (rises[0] + rises[1]);
        slopes = {rate * rises[0], rate * rises[1]};
        return {std::move(rises), x, slopes};
    }
    for (const auto& [end, span] : {std::pair<std::size_t, std::size_t>{0, 0}, {last, last - 1}}) {
        const double parabola = 2 * secant(span) - slopes[end == 0 ? 1 : last - 1];
        slopes[end] = parabola * secant(span) > 0 ? parabola : 0;
    }
    return {std::move(rises), x, slopes};
}

/// A keel that runs out in a long overhang, as a yacht's does, gets no flatter beyond the last
/// point that is known of it. Its blunt waterlines would otherwise be guessed to end too far out.
ProfilePoint under_overhang(ProfilePoint guess, const std::vector<ProfilePoint>& known) {
    if (known.size() < 2 || guess.level <= known.back().level) {
        return guess;
    }
    const ProfilePoint& last = known.back();
    const double rake = (last.at - known.rbegin()[1].at) / (last.level - known.rbegin()[1].level);
    const double farthest = last.at + rake * (guess.level - last.level);
    if (rake > 3 && guess.range.low <= farthest) {
        guess.at = std::min(guess.at, farthest);
        guess.range.high = std::min(guess.range.high, farthest);
    }
    return guess;
}

/// Works in outward distances: x at the bow, and −x at the stern.
class EndReader {
public:
    EndReader(const WaterlineTable& waterlines, const Variables& variables, bool fore)
        : levels_(waterlines.table.waterlines),
          fore_(fore),
          are_offsets_(waterlines.waterlines_are_offsets),
          half_beam_(greatest_half_breadth(waterlines.table)),
          length_(waterlines.table.rows.back().x - waterlines.table.rows.front().x),
          near_(1e-4 * (levels_.back() - levels_.front())) {
        const KnownProfile& known = fore ? waterlines.stem : waterlines.stern;
        for (const Vec2 point : known.points) {
            known_.push_back({point.y, fore ? point.x : -point.x});
        }
        const std::optional<Spline> line =
            known.is_line && known_.size() > 1
                ? std::optional(profile_through(known_, variables, 1))
                : std::nullopt;
        for (std::size_t j = 0; j < levels_.size(); ++j) {
            ends_.emplace_back(waterlines.table, j, fore);
            const bool covered = line && levels_[j] > known_.front().x - 10 * near_ &&
                                 levels_[j] < known_.back().x + 10 * near_;
            given_.push_back(covered
                                 ? std::optional(checked(j, line->at(variables.rise(levels_[j]))))
                                 : std::nullopt);
        }
        // Waterlines above the deck are only carried on by trend, and end as the one under it does.
        const double x = fore ? ends_.back().last : -ends_.back().last;
        top_ = levels_.size() - 1;
        while (waterlines.deck && top_ > 1 && levels_[top_] > waterlines.deck->at(x) + near_ &&
               ends_[top_ - 1].last == ends_.back().last) {
            --top_;
        }
        first_open_ = top_ + 1;
        while (first_open_ > 0 && is_open(first_open_ - 1)) {
            --first_open_;
        }
        first_open_ = first_open_ > top_ ? levels_.size() : first_open_;
        // A station can cut through a transom only if that is curved, and is then part of the side.
        for (std::size_t j = first_open_; j < levels_.size(); ++j) {
            const WaterlineEnd& end = ends_[j];
            if (given_[j] && *given_[j] - end.last > 0.03 * end.half_breadth && end.is_in_turn()) {
                first_open_ = levels_.size();
            }
        }
    }

    std::size_t first_open() const { return first_open_; }
    const WaterlineEnd& end(std::size_t waterline) const { return ends_[waterline]; }

    /// The points, as (level, distance), up to the first open waterline or from it.
    std::vector<Vec2> points(bool open, bool& estimated) const {
        const double split = first_open_ < levels_.size() ? levels_[first_open_] - near_ : HUGE_VAL;
        std::vector<ProfilePoint> line;
        for (const Vec2 point : known_) {
            const auto is_here = [&](double level) { return std::abs(level - point.x) < near_; };
            const std::size_t j = std::ranges::find_if(levels_, is_here) - levels_.begin();
            if ((point.x > split) == open && point.x > levels_[0] - near_ &&
                (j == levels_.size() || !given_[j])) {
                line.push_back({j < levels_.size() ? levels_[j] : point.x, point.y});
            }
        }
        const std::vector<ProfilePoint> known = line;
        for (std::size_t j = open ? first_open_ : 0; j < (open ? levels_.size() : first_open_);
             ++j) {
            if (given_[j]) {
                // A station that has breadth needs a little room beyond it to close in.
                const WaterlineEnd& end = ends_[j];
                const bool is_tight =
                    !open && std::abs(*given_[j] - end.last) < 0.1 * end.half_breadth;
                line.push_back(
                    {levels_[j], is_tight ? end.last + 0.1 * end.half_breadth : *given_[j]});
            } else if (!is_settled(known, j)) {
                const ProfilePoint& guess = line.emplace_back(
                    open ? open_guess(j) : under_overhang(closed_guess(j), known));
                const bool is_off_keel = levels_[j] > mix(levels_.front(), levels_.back(), 0.03);
                estimated = estimated || (is_off_keel && guess.doubt > 0 &&
                                          guess.range.length() > 3e-3 * length_);
            }
        }
        std::ranges::stable_sort(line, {}, &ProfilePoint::level);
        // A transom is far straighter than a stem.
        fair_profile(line, (open ? 100 : 1) * (levels_.back() - levels_.front()));
        std::vector<Vec2> result;
        result.reserve(line.size());
        for (const ProfilePoint& point : line) {
            result.push_back({point.level, point.at});
        }
        return result;
    }

private:
    double checked(std::size_t j, double at) const {
        const WaterlineEnd& end = ends_[j];
        const double slack = 0.006 * length_;
        const bool is_short = at < end.last - slack && end.half_breadth > 0.004 * half_beam_;
        const bool is_long = j > 0 && end.next && at > *end.next + slack;
        if (is_short || is_long) {
            const double sign = fore_ ? 1 : -1;
            throw InputError(fmt::format(
                "The {} profile ends the waterline {} m above the baseline at x = {} m, but the "
                "station at x = {} m has {} there. Correct the profile or the offset.",
                fore_ ? "stem" : "stern", short_text(levels_[j]), short_text(sign * at),
                short_text(sign * (is_short ? end.last : *end.next)), is_short ? "hull" : "none"));
        }
        return end.half_breadth > 0 && !is_short ? std::max(at, end.last) : at;
    }

    /// Whether the known points next to a waterline say more of its end than its trend could.
    bool is_settled(const std::vector<ProfilePoint>& known, std::size_t j) const {
        const auto above = std::ranges::lower_bound(known, levels_[j], {}, &ProfilePoint::level);
        if (above == known.end() || (above == known.begin() && above->level > levels_[j])) {
            return false;
        }
        if (above->level == levels_[j]) {
            return true;
        }
        const Vec2 step{std::abs(above->at - above[-1].at), above->level - above[-1].level};
        const double nearest = std::min(above->level - levels_[j], levels_[j] - above[-1].level);
        const bool next_to_it =
            std::min(above->at, above[-1].at) >= ends_[j].last &&
            std::max(above->at, above[-1].at) <= ends_[j].next.value_or(HUGE_VAL);
        return next_to_it && step.x > 0 &&
               (step.y < std::max(step.x, 0.1 * (levels_.back() - levels_[0])) ||
                nearest < 0.1 * step.y);
    }

    /// Whether a transom cuts this waterline off, given that it cuts off all those above.
    bool is_open(std::size_t j) const {
        const WaterlineEnd& end = ends_[j];
        const double y = end.half_breadth;
        const bool is_top = j == top_;
        if (y == 0) {
            return false;
        }
        if (given_[j]) {
            const double beyond = *given_[j] - end.last;
            const bool steep =
                is_top || std::abs(*given_[j + 1 < given_.size() && given_[j + 1] ? j + 1 : j] -
                                   *given_[j]) < 2 * (levels_[j + 1] - levels_[j]);
            const bool wide = y > (is_top ? 0.15 : 0.03) * half_beam_;
            return beyond < 0.03 * y || (steep && wide &&
                                         end.trend_at(beyond) > (fore_    ? 0.75
                                                                 : is_top ? 0.5
                                                                          : 0.3) *
                                                                    y);
        }
        if (!is_top) {
            // Below a transom, a broad waterline may as well end in a flat overhang.
            const WaterlineEnd& above = ends_[j + 1];
            return !end.next ||
                   (y > 0.7 * above.half_breadth && end.next_is_zero == above.next_is_zero &&
                    end.trend_at(*end.next - end.last) > 0.7 * y);
        }
        if (end.next) {
            return y > 0.4 * half_beam_ && !end.next_is_zero &&
                   end.trend_reach() > 2.5 * (*end.next - end.last) && end.trend_reach() > 2 * y;
        }
        return fore_
                   ? y > 0.15 * half_beam_ && end.trend_reach() > 2 * y &&
                         end.trend_reach() > end.spacing
                   : y > 0.05 * half_beam_ && end.trend_reach() > 0.5 * std::min(y, end.spacing) &&
                         (y > 0.2 * half_beam_ || end.trend_reach() > 0.7 * end.spacing);
    }

    ProfilePoint closed_guess(std::size_t j) const {
        const WaterlineEnd& end = ends_[j];
        auto [at, doubt] = end.guess();
        // A keel of no breadth runs on to the foot of a post that stands at the next station.
        if (j == 0 && end.half_breadth == 0 && end.next && ends_[1].guess().at == *end.next) {
            return {levels_[j], *end.next};
        }
        // The heel does not stand out beyond the waterline above it.
        if (j == 0 && ends_[1].last == end.last) {
            at = std::min(at, ends_[1].guess().at);
        }
        const double reach = at - end.last;
        const double most = end.next ? *end.next - end.last : 2 * reach;
        const double least = end.half_breadth > 0 ? (are_offsets_ ? 0.4 : 0.1) * reach : 0;
        // Waterlines that were read off the same few sections do not each tell something new.
        doubt = j > top_ ? 20 * doubt : are_offsets_ || doubt == 0 ? doubt : 3 * doubt + 0.1 * most;
        return {levels_[j], at, doubt, {end.last + least, end.last + std::max(reach, 0.98 * most)}};
    }

    ProfilePoint open_guess(std::size_t j) const {
        const WaterlineEnd& end = ends_[j];
        if (!end.next) {
            const bool upright = std::none_of(ends_.begin() + first_open_, ends_.end(),
                                              [](const WaterlineEnd& each) { return each.next; });
            return {levels_[j],
                    end.last,
                    upright ? 0 : end.spacing / 2,
                    {end.last, end.last + end.spacing}};
        }
        return {
            levels_[j], (end.last + *end.next) / 2, *end.next - end.last, {end.last, *end.next}};
    }

    const std::vector<double>& levels_;
    bool fore_;
    bool are_offsets_;
    double half_beam_;
    double length_;
    double near_;              ///< Levels this close are the same.
    std::vector<Vec2> known_;  ///< (level, distance)
    std::vector<WaterlineEnd> ends_;
    std::vector<std::optional<double>> given_;  ///< For each waterline.
    std::size_t top_ = 0;                       ///< The highest waterline under the deck.
    std::size_t first_open_ = 0;
};

/// Carries a transom's line on straight, down to `level`.
Vec2 carried_down(const std::vector<Vec2>& transom, double level) {
    const Vec2 step = transom.size() > 1 ? transom[1] - transom[0] : Vec2{1, 0};
    return {level, transom[0].y + (level - transom[0].x) * step.y / step.x};
}

/// Adds the part of the guide that lies beyond a transom. The lowest open waterline closes there
/// much as it would if the overhang went on; those above it stay open.
void carry_beyond(std::vector<Vec2>& guide, const std::vector<Vec2>& transom,
                  const WaterlineEnd& lowest, bool foot_is_known) {
    const Vec2 first = transom[0];
    double by_profile = 0;
    if (guide.size() > 1) {
        const Vec2 step = guide.back() - guide.rbegin()[1];
        by_profile = guide.back().y + (first.x - guide.back().x) * step.y / step.x - first.y;
    }
    const double y = lowest.half_breadth;
    const double by_trend = lowest.last + lowest.trend_reach() - first.y;
    const double beyond =
        foot_is_known
            ? std::clamp(by_profile, 0.02 * y, 3 * y)
            : std::clamp(std::min(by_trend, std::max(by_profile, 0.3 * y)), 0.1 * y, 3 * y);
    const double slope = (first.y + beyond - guide.back().y) / (first.x - guide.back().x);
    const double most = 3 * y;
    guide.push_back({first.x, first.y + beyond});
    for (std::size_t i = 1; i < transom.size(); ++i) {
        const double further = std::max(0.0, slope) * (transom[i].x - first.x);
        guide.push_back({transom[i].x, transom[i].y + beyond + most * std::tanh(further / most)});
    }
}

}  // namespace

EndLine::EndLine(const WaterlineTable& waterlines, const Variables& variables, bool fore)
    : variables_(variables) {
    const std::vector<double>& levels = waterlines.table.waterlines;
    const double depth = levels.back() - levels.front();
    const double sign = fore ? 1 : -1;
    const EndReader reader(waterlines, variables, fore);
    first_open_ = reader.first_open();
    bool guessed = false;
    std::vector<Vec2> guide = reader.points(false, guessed);
    std::vector<Vec2> transom = reader.points(true, guessed);
    estimated_ = guessed && !(fore ? waterlines.stem : waterlines.stern).is_line;
    for (const std::vector<Vec2>* part : {&guide, &transom}) {
        for (const Vec2 point : *part) {
            points_.push_back({sign * point.y, point.x});
        }
    }
    const auto lengthened = [&](std::vector<Vec2> points) {
        points.resize(std::max<std::size_t>(2, points.size()), points.back() + Vec2{depth, 0});
        return points;
    };
    const auto by_level = [&](std::vector<Vec2> points) {
        std::ranges::for_each(points, [&](Vec2& point) { point.y *= sign; });
        return spline_through(lengthened(std::move(points)));
    };
    if (transom.empty() || guide.empty()) {
        guide_ = profile_through(lengthened(guide.empty() ? transom : guide), variables, sign);
        transom_ = by_level(guide.empty() ? transom : guide);
        foot_ = guide.empty() ? levels.front() : HUGE_VAL;
        return;
    }
    // Known points that lie on the transom's line, below its lowest waterline, belong to it.
    const auto is_on_transom = [&](Vec2 point) {
        return point.y > carried_down(transom, point.x).y - 2e-3 * depth &&
               point.x > levels[first_open_ - 1] - 1e-9 * depth;
    };
    while (guide.size() > 1 && is_on_transom(guide.rbegin()[1])) {
        guide.pop_back();
    }
    const Vec2 top = guide.back();
    const bool foot_is_known = is_on_transom(top);
    carry_beyond(guide, transom, reader.end(first_open_), foot_is_known);
    guide_ = profile_through(guide, variables, sign);
    Interval foot{top.x, foot_is_known ? top.x : transom[0].x};
    while (foot.length() > 1e-13 * depth) {
        const bool beyond =
            sign * this->guide(foot.middle()) > carried_down(transom, foot.middle()).y;
        (beyond ? foot.high : foot.low) = foot.middle();
    }
    foot_ = foot.low;
    transom.insert(transom.begin(), foot_is_known ? top : carried_down(transom, foot_));
    transom_ = by_level(transom);
}

}  // namespace hullvar::fitting
