// Takes the creases out of the textbook shifts.
//
// A shift δx divides the slope of every waterline by 1 + δx′, so a jump in δx′ creases each
// waterline that is not parallel to the centreline there. The textbook shifts have such jumps at
// the perpendiculars, and at midship if there is no middle body. Near a perpendicular each section
// is given the shift of a section nearer to it, in such a way that δx, δx′ and δx″ all come to
// zero there. At midship a short cubic spline is added that cancels the jump.
#include "variation/easing.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace hullvar::variation {
namespace {

/// In Lpp. A hull that passes its perpendicular by less than this ends there.
constexpr double least_overhang = 1e-3;
/// A corner is rounded over at most this fraction of Lpp, and at a blunt end over as little as half
/// of it. Less would show in the Cp curve, and more would cost too much of the reachable range.
constexpr double easing_length = 0.08;
/// But over no more than this share of the run or the entrance.
constexpr double greatest_easing_share = 0.35;
/// Sections with more than this share of the largest area are needed to change the volume.
constexpr double working_area = 0.25;
/// Waterlines with a smaller slope than this count as parallel to the centreline.
constexpr double level_waterline = 1e-3;

double positive_cube(double t) {
    return t > 0 ? t * t * t : 0;
}

/// Leaves 0 with no slope or curvature at t = 0, and is t − ½ from t = 1 on.
double rounded_ramp(double t) {
    return t < 1 ? (positive_cube(t) - 2 * positive_cube(t - 0.5)) * 2 / 3 : t - 0.5;
}

/// Zero at t = 0 and from t = ±1 outward, and smooth but for a slope that falls by 1 at t = 0.
double counter_corner(double t) {
    const double left = 1 - std::abs(t);
    return (2 * positive_cube(left - 0.5) - positive_cube(left) / 4) * 2 / 3;
}

/// In m. The ramp takes in the small sections next to the perpendicular.
double ramp_length(const Basis& basis, double perpendicular) {
    const double longest = easing_length * basis.lpp();
    double length = longest;
    for (const Basis::Node& node : basis.nodes) {
        if (node.area > working_area * basis.proportions.largest_section_area) {
            length = std::min(length, std::abs(node.x - perpendicular));
        }
    }
    return std::max(length, longest / 2);
}

/// Whether some waterline runs in or out at the split. It compares layers of the two sections next
/// to it, by their mean half-breadths.
bool slopes_at_split(const Basis& basis) {
    constexpr int layers = 24;
    const Interval heights = basis.ship.shape->bounds().z;
    const double step = 1e-3 * basis.lpp();
    double floor = heights.low;
    double below = 0;
    for (int layer = 1; layer <= layers; ++layer) {
        // Thin at the bottom, where a bilge may run in at one height and out at the next.
        const double top = heights.low + heights.length() * layer * layer / (layers * layers);
        const double growth = basis.ship.shape->section_area(basis.split + step, Plane::at_z(top)) -
                              basis.ship.shape->section_area(basis.split - step, Plane::at_z(top));
        if (std::abs(growth - below) > level_waterline * 4 * step * (top - floor)) {
            return true;
        }
        floor = top;
        below = growth;
    }
    return false;
}

}  // namespace

Halves<bool> overhangs(const Basis& basis) {
    const Interval length = basis.ship.shape->bounds().x;
    const double least = least_overhang * basis.lpp();
    return {-length.low > least, length.high - basis.lpp() > least};
}

double Easing::End::source(double x) const {
    const double t = (x - perpendicular) / (shoulder - perpendicular);
    if (ramp == 0 || t <= 0 || t >= 1) {
        return x;
    }
    // The ramp leaves it half its own length behind, which is made up by the shoulder.
    const double behind = ramp * rounded_ramp(t / ramp);
    const double way = behind / (1 - ramp / 2);
    return mix(perpendicular, shoulder, behind + ramp / 2 * way * (2 - way));
}

double Easing::End::taker(double x) const {
    const double t = (x - perpendicular) / (shoulder - perpendicular);
    if (ramp == 0 || t <= 0 || t >= 1) {
        return x;
    }
    double near = x;
    double far = shoulder;
    for (int halving = 0; halving < 40; ++halving) {
        const double middle = (near + far) / 2;
        ((source(middle) - x) * (shoulder - perpendicular) < 0 ? near : far) = middle;
    }
    return near;
}

Easing::Easing(const Basis& basis, const Step& step, const std::vector<double>& breaks)
    : ends_{{0, basis.middle_body.low}, {basis.lpp(), basis.middle_body.high}},
      split_(basis.split) {
    if (!avoids_creases(step)) {
        return;
    }
    const double length = easing_length * basis.lpp();
    const Halves<bool> overhang = overhangs(basis);
    std::vector<double> own;
    for (const auto& [end, eases] :
         {std::pair{&ends_.aft, overhang.aft}, std::pair{&ends_.fore, overhang.fore}}) {
        if (eases) {
            const double whole = end->shoulder - end->perpendicular;
            end->ramp = std::min(ramp_length(basis, end->perpendicular) / std::abs(whole),
                                 greatest_easing_share);
            for (const double share : {0.25, 0.5, 0.75, 1.0}) {
                own.push_back(end->perpendicular + share * end->ramp * whole);
            }
        }
    }
    if (basis.middle_body.length() == 0 && slopes_at_split(basis)) {
        midship_ = length;
        for (const double share : {-1.0, -0.5, 0.5, 1.0}) {
            own.push_back(split_ + share * length);
        }
    }
    for (const double x : breaks) {
        breaks_.push_back((x < split_ ? ends_.aft : ends_.fore).taker(x));
    }
    for (const double x : own) {
        if (std::ranges::none_of(breaks_,
                                 [&](double other) { return std::abs(other - x) < length / 50; })) {
            breaks_.push_back(x);
        }
    }
    std::ranges::sort(breaks_);
}

LengthMap Easing::eased(LengthMap textbook, double corner) const {
    if (empty()) {
        return textbook;
    }
    const auto position = [moved = std::move(textbook.position), ends = ends_, split = split_,
                           reach = midship_, corner](double x) {
        const double source = (x < split ? ends.aft : ends.fore).source(x);
        const double rounding = reach > 0 ? reach * counter_corner((x - split) / reach) : 0;
        return moved(source) + (x - source) + corner * rounding;
    };
    return {position, breaks_, textbook.insert_length, textbook.insert_at};
}

}  // namespace hullvar::variation
