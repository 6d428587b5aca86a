// Estimates a stem or a stern that a table does not give.
//
// Each waterline is carried on by the parabola through the squares of its last three offsets, but
// never past a station that has no hull there. The line through those ends is then faired: each
// gives way to its neighbours in proportion to how far its trend had to be carried.
#include "hull/fitting/waterline_end.hpp"

#include <algorithm>

#include "hull/fitting/tune.hpp"

namespace hullvar::fitting {

WaterlineEnd::WaterlineEnd(const OffsetTable& table, std::size_t waterline, bool fore,
                           const Variables& variables)
    : variables_(variables) {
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
    const auto square = [&](std::size_t k) { return variables.square(*cell(i + k)); };
    if (i + 1 < count && cell(i + 1) > 0.0) {
        fall_ = (square(1) - square(0)) / spacing;
        taper_ = (*cell(i + 1) - half_breadth) / spacing;
        if (i + 2 < count && cell(i + 2) > 0.0) {
            const double before = (square(2) - square(1)) / (place(i + 1) - place(i + 2));
            bend_ = (before - fall_) / (last - place(i + 2));
            fall_ -= bend_ * spacing;
        }
    }
}

double WaterlineEnd::trend_at(double distance) const {
    const double square = variables_.square(half_breadth) - distance * (fall_ - distance * bend_);
    return distance < trend_reach() ? variables_.half_breadth(std::max(0.0, square)) : 0;
}

double WaterlineEnd::trend_reach() const {
    const double square = variables_.square(half_breadth);
    const double discriminant = fall_ * fall_ - 4 * bend_ * square;
    if (discriminant >= 0 && fall_ + std::sqrt(discriminant) > 0) {
        return 2 * square / (fall_ + std::sqrt(discriminant));
    }
    // A hollow waterline turns away from the centreline, so it is carried on straight instead.
    return taper_ > 0 ? half_breadth / taper_ : HUGE_VAL;
}

WaterlineEnd::Guess WaterlineEnd::guess() const {
    const double gap = next ? *next - last : spacing;
    if (half_breadth == 0) {
        return {next ? last + gap / 2 : last, gap};
    }
    const double reach = trend_reach();
    if (next_is_zero && reach > 0.8 * gap) {
        return {*next, 0};
    }
    // Beyond the last station a bulb closes about as soon as a sphere would.
    const double most = next ? tune("MG", 0.8) * gap : tune("MB", 1.0) * half_breadth;
    const double soft = most * std::tanh(reach / most);
    const double distance = reach < 0.5 * most ? reach : std::max(0.5 * most, soft);
    return {last + distance, 0.01 * gap + tune("DB", 0.3) * distance * std::min(3.0, 0.5 + reach / gap)};
}

void fair_profile(std::vector<ProfilePoint>& points, double size) {
    const double stiffness = tune("ST", 0.1) * size;
    for (const std::vector<ProfilePoint> guesses = points; const double ease : std::vector(300, 0.7)) {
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
                const double weight = 2 * stiffness / (norm(below) + norm(above));
                slope += weight * turn * rate;
                curvature += weight * rate * rate;
            }
            points[i].at = std::clamp(points[i].at - ease * slope / curvature, points[i].range.low,
                                      points[i].range.high);
        }
    }
}

}  // namespace hullvar::fitting
