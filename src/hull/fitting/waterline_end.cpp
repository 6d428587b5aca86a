// Estimates a stem or a stern that a table does not give.
//
// Each waterline is carried on by parabolas through its last three offsets, one for a round end and
// one for a sharp, but never past a station that has no hull there. The line through those ends is
// then faired: each gives way to its neighbours in proportion to how far its trend had to be
// carried.
#include "hull/fitting/waterline_end.hpp"

#include <algorithm>

#include "hull/fitting/waterline_table.hpp"

namespace hullvar::fitting {
namespace {

/// Sizes of nose, in half-beams: a bulb's, and a full waterline's.
constexpr double round_nose = 0.03;
constexpr double full_nose = 0.15;
constexpr double sharp_nose = HUGE_VAL;

/// The mean and the spread of a normal distribution, once it is known to lie within a range.
WaterlineEnd::Guess truncated(double mean, double spread, Interval range) {
    constexpr int steps = 200;
    const double nearest = (mean - std::clamp(mean, range.low, range.high)) / spread;
    range.high = std::min(range.high, std::max(range.low, mean) + 4 * spread);
    std::array<double, 3> sums{};
    for (int i = 0; i < steps; ++i) {
        const double at = mix(range.low, range.high, (i + 0.5) / steps);
        const double weight = std::exp((nearest * nearest - std::pow((at - mean) / spread, 2)) / 2);
        sums = {sums[0] + weight, sums[1] + weight * at, sums[2] + weight * at * at};
    }
    const double middle = sums[1] / sums[0];
    return {middle, std::sqrt(std::max(0.0, sums[2] / sums[0] - middle * middle))};
}

}  // namespace

WaterlineEnd::WaterlineEnd(const OffsetTable& table, std::size_t waterline, bool fore)
    : half_beam_(greatest_half_breadth(table)) {
    const std::size_t count = table.rows.size();
    const auto row = [&](std::size_t inward) -> const OffsetTable::Row& {
        return table.rows[fore ? count - 1 - inward : inward];
    };
    const auto place = [&](std::size_t inward) { return fore ? row(inward).x : -row(inward).x; };
    const auto cell = [&](std::size_t inward) { return row(inward).half_breadths[waterline]; };
    // The keel has no breadth, and still has a length.
    std::size_t i = 0;
    while (i + 1 < count && !(waterline == 0 ? cell(i).has_value() : cell(i) > 0.0)) {
        ++i;
    }
    last = place(i);
    half_breadth = cell(i).value_or(0);
    spacing = i + 1 < count ? last - place(i + 1) : place(i - 1) - last;
    if (i > 0) {
        next = place(i - 1);
        next_is_zero = cell(i - 1).has_value();
    }
    // A part of the section that closes above and below, and ends before the next station.
    const auto ends_here = [&](std::size_t step) {
        std::size_t j = waterline;
        while (j < table.waterlines.size() && row(i).half_breadths[j] > 0.0 &&
               !(i > 0 && row(i - 1).half_breadths[j] > 0.0)) {
            j += step;
        }
        return j < table.waterlines.size() && !(row(i).half_breadths[j] > 0.0);
    };
    for (std::size_t j = waterline + 1; j < table.waterlines.size(); ++j) {
        is_under_neck_ = is_under_neck_ || row(i).half_breadths[j].value_or(0) < 0.8 * half_breadth;
    }
    is_boss_ = ends_here(1) && ends_here(-1);
    for (std::size_t k = i; k < std::min(i + 3, count) && cell(k) > 0.0; ++k) {
        inward_.push_back({place(k), *cell(k)});
    }
}

WaterlineEnd::Trend WaterlineEnd::trend(double nose) const {
    Trend result{nose * half_beam_};
    const auto value = [&](double y) { return y * (1 + y / (2 * result.nose)); };
    const auto fall_to = [&](std::size_t k) {
        return (value(inward_[k + 1].y) - value(inward_[k].y)) / (inward_[k].x - inward_[k + 1].x);
    };
    result.start = value(half_breadth);
    result.bend = inward_.size() > 2 ? (fall_to(1) - fall_to(0)) / (last - inward_[2].x) : 0;
    result.fall = inward_.size() > 1 ? fall_to(0) - result.bend * spacing : 0;
    return result;
}

double WaterlineEnd::Trend::reach() const {
    const double discriminant = fall * fall - 4 * bend * start;
    return discriminant >= 0 && fall + std::sqrt(discriminant) > 0
               ? 2 * start / (fall + std::sqrt(discriminant))
               : HUGE_VAL;
}

double WaterlineEnd::reach(double nose) const {
    // A hollow waterline turns away from the centreline, but closes not long after its chord does.
    const double taper = inward_.size() > 1 ? (inward_[1].y - half_breadth) / spacing : 0;
    return std::min(trend(nose).reach(), taper > 0 ? 1.7 * half_breadth / taper : HUGE_VAL);
}

double WaterlineEnd::trend_reach() const {
    return reach(round_nose);
}

double WaterlineEnd::trend_at(double distance) const {
    const auto [nose, start, fall, bend] = trend(round_nose);
    const double value = std::max(0.0, start - distance * (fall - distance * bend));
    return distance < trend_reach() ? std::sqrt(nose * nose + 2 * nose * value) - nose : 0;
}

bool WaterlineEnd::is_in_turn() const {
    return inward_.size() > 2 && half_breadth < 0.7 * mix(inward_[1].y, inward_[2].y,
                                                          spacing / (inward_[2].x - inward_[1].x));
}

WaterlineEnd::Guess WaterlineEnd::guess() const {
    const double gap = next ? *next - last : spacing;
    if (half_breadth == 0) {
        return {next ? last + 0.5 * gap : last, 0.25 * gap};
    }
    const double round = std::min(reach(full_nose), 5 * gap);
    const double sharp = std::min(reach(sharp_nose), 5 * gap);
    if (next_is_zero && sharp > 0.85 * gap) {
        return {*next, 0};
    }
    // A bulb keeps its breadth until it closes, about as soon as an egg would.
    const bool is_bulb =
        inward_.size() > 2 &&
        (round > 1.5 * gap || (inward_[2].y - inward_[1].y) / (inward_[1].x - inward_[2].x) <
                                  0.5 * (inward_[1].y - half_breadth) / spacing);
    if (!next && (is_bulb || is_under_neck_ || inward_.size() < 3)) {
        const double distance = 1 / (1.5 / trend_reach() + 0.75 / half_breadth);
        return {last + distance, 0.3 * distance};
    }
    const double egg = is_boss_ ? 2.5 * half_breadth : HUGE_VAL;
    const double mean = std::min(egg, mix(round, sharp, 0.4));
    const double spread =
        0.25 * std::min(egg, std::abs(sharp - round)) + mean * (0.1 + 0.1 * mean / gap);
    // A waterline that still has its breadth needs room to close in.
    const double least = std::min({0.8 * half_breadth, 0.85 * gap, 0.3 * round});
    const Guess found = truncated(mean, spread, {least, gap});
    return {last + found.at, found.doubt + 0.01 * gap};
}

void fair_profile(std::vector<ProfilePoint>& points, double size) {
    const double stiffness = 1.5 * size;
    for (const std::vector<ProfilePoint> guesses = points;
         const double ease : std::vector(300, 0.7)) {
        for (std::size_t i = 0; i < points.size(); ++i) {
            if (guesses[i].doubt == 0) {
                continue;
            }
            // One Gauss–Newton step on the misfit and the bending, Σ turn² / length.
            double curvature = 1 / (guesses[i].doubt * guesses[i].doubt);
            double slope = curvature * (points[i].at - guesses[i].at);
            const auto chord = [&](std::size_t to) {
                return Vec2{points[to].at - points[to - 1].at,
                            points[to].level - points[to - 1].level};
            };
            const auto guessed_chord = [&](std::size_t to) {
                return std::hypot(guesses[to].at - guesses[to - 1].at,
                                  guesses[to].level - guesses[to - 1].level);
            };
            const auto tilt_rate = [&](std::size_t to) {
                return ((to == i ? 1 : 0) - (to == i + 1 ? 1 : 0)) * chord(to).y /
                       dot(chord(to), chord(to));
            };
            for (std::size_t k = std::max<std::size_t>(i, 2) - 1;
                 k <= i + 1 && k + 1 < points.size(); ++k) {
                const Vec2 below = chord(k);
                const Vec2 above = chord(k + 1);
                const double turn = std::atan2(cross(above, below), dot(above, below));
                const double rate = tilt_rate(k + 1) - tilt_rate(k);
                // The lengths are the guesses', or a long chord could be bought to hide a corner.
                const double weight = 2 * stiffness / (guessed_chord(k) + guessed_chord(k + 1));
                slope += weight * turn * rate;
                curvature += weight * rate * rate;
            }
            points[i].at = std::clamp(points[i].at - ease * slope / curvature, points[i].range.low,
                                      points[i].range.high);
        }
    }
}

}  // namespace hullvar::fitting
