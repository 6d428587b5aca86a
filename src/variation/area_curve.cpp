// Moves sections so that the Cp curve passes through given points.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"
#include "hullvar/geometry/spline.hpp"
#include "variation/easing.hpp"
#include "variation/edit.hpp"

namespace hullvar::variation {
namespace {

/// A lone point moves sections this far to either side, in Lpp, and more if it moves far.
constexpr double influence = 0.12;
/// Areas that differ by less than this fraction of the largest are the same.
constexpr double same_area = 2e-4;
/// Holding displacement and LCB leaves the points alone, unless they are too many to work round.
constexpr std::size_t few_points = 4;

/// The section that has the area asked for at x: the nearest in the same half of the ship.
double source_of(const Basis& basis, double x, double ratio) {
    const double largest = basis.proportions.largest_section_area;
    const auto excess = [&](double at) { return basis.area(at) / largest - ratio; };
    const double here = excess(x);
    if (std::abs(here) < (ratio > 0.99 ? same_area : 1e-9)) {
        return x;
    }
    // The top of the curve is level, so it counts as reached just short of it.
    ratio = std::min(ratio, 1 - same_area / 2);
    const double peak = basis.proportions.largest_section_x;
    const double end = here < 0 ? peak : x < peak ? 0 : basis.lpp();
    double near = x;
    for (int i = 1; i <= 40; ++i) {
        double far = mix(x, end, i / 40.0);
        if ((excess(far) < 0) != (here < 0)) {
            for (int halving = 0; halving < 28; ++halving) {
                const double middle = (near + far) / 2;
                ((excess(middle) < 0) == (here < 0) ? near : far) = middle;
            }
            return (near + far) / 2;
        }
        near = far;
    }
    throw NoSolution(fmt::format(
        "No section can bring the area {} to {} m from the AP: the reachable range there is {} to "
        "1, since the section at the perpendicular stays.",
        short_text(ratio, 4), short_text(x, 2), short_text(ratio + excess(end), 4)));
}

/// Pairs (x, δx) for the sections that the points call for, from aft to fore.
std::vector<Vec2> pins_of(const Basis& basis, const std::vector<Vec2>& curve, Notes& notes) {
    const double lpp = basis.lpp();
    std::vector<Vec2> pins;
    for (const Vec2 point : curve) {
        const double x = point.x * lpp;
        if (point.x < 1e-3 || point.x > 1 - 1e-3) {
            if (std::abs(basis.area(x) / basis.proportions.largest_section_area - point.y) > 0.01) {
                notes.warn(
                    "The sections at the perpendiculars stay, so the curve is missed there.");
            }
            continue;
        }
        const double source = source_of(basis, x, point.y);
        // Several points on top of the curve may call for one section. The outermost gets it.
        const auto on_top = [&](double at) {
            return basis.area(at) > (1 - 2 * same_area) * basis.proportions.largest_section_area;
        };
        const auto clashes = [&] { return !pins.empty() && source < pins.back().x + 1e-4 * lpp; };
        while (clashes() && on_top(source) && on_top(pins.back().x) && x > source &&
               pins.back().y >= 0) {
            pins.pop_back();
        }
        if (!clashes()) {
            pins.push_back({source, x - source});
        } else if (!on_top(source)) {
            throw NoSolution(fmt::format(
                "The sections for the points at {} and {} m from the AP would cross. The curve "
                "must rise and fall in the same order as the parent's.",
                short_text(pins.back().x + pins.back().y, 2), short_text(x, 2)));
        }
    }
    return pins;
}

/// Adds sections that stay, so that each point's influence ends.
std::vector<Vec2> with_anchors(const std::vector<Vec2>& pins, double lpp) {
    const auto reach = [&](Vec2 pin) { return influence * lpp + 2 * std::abs(pin.y); };
    std::vector<Vec2> all{{0, 0}};
    const auto rest = [&](double from, double to) {
        if (to - from > 0.02 * lpp) {
            for (const double x : {from, (from + to) / 2, to}) {
                if (x > 0 && x < lpp) {
                    all.push_back({x, 0});
                }
            }
        }
    };
    double free_from = 0;
    for (const Vec2 pin : pins) {
        rest(free_from, pin.x - reach(pin));
        all.push_back(pin);
        free_from = pin.x + reach(pin);
    }
    rest(free_from, lpp);
    all.push_back({lpp, 0});
    return all;
}

/// The shift through the pairs (x, δx). Sections that stay, outside an end that is `held`, make it
/// leave that perpendicular with no slope.
Spline shift_through(std::vector<Vec2> pins, Halves<bool> held, double lpp) {
    for (const double beyond : {influence * lpp / 2, influence * lpp}) {
        if (held.aft) {
            pins.insert(pins.begin(), {-beyond, 0});
        }
        if (held.fore) {
            pins.push_back({lpp + beyond, 0});
        }
    }
    std::vector<double> places;
    std::vector<double> shifts;
    for (const Vec2 pin : pins) {
        places.push_back(pin.x);
        shifts.push_back(pin.y);
    }
    return {places, shifts};
}

}  // namespace

Edit edit_area_curve(const Basis& basis, const Step& step) {
    std::vector<Vec2> curve = step.curve;
    std::ranges::sort(curve, {}, &Vec2::x);
    Edit edit;
    const std::vector<Vec2> pins = pins_of(basis, curve, edit.notes);
    const std::vector<Vec2> anchored = with_anchors(pins, basis.lpp());
    std::vector<double> knots(anchored.size());
    std::ranges::transform(anchored, knots.begin(), &Vec2::x);
    const auto spline = std::make_shared<Spline>(shift_through(
        anchored, avoids_creases(step) ? overhangs(basis) : Halves<bool>{}, basis.lpp()));
    for (std::size_t i = 1; i < knots.size(); ++i) {
        for (int k = 0; k <= 16; ++k) {
            const double x = mix(knots[i - 1], knots[i], k / 16.0);
            if (spline->derivative(x) < -0.98) {
                throw NoSolution(fmt::format(
                    "Sections would cross {} m from the AP. Move the curve less there, or move "
                    "the points next to it too.",
                    short_text(x, 1)));
            }
            if (spline->derivative(x) < -practical_strain) {
                edit.notes.warn("The edit crowds sections together. Check the lines there.");
            }
        }
    }
    edit.shift = [spline](double x) { return spline->at(x); };
    edit.shape =
        basis.ship.shape->stretched({[spline](double x) { return x + spline->at(x); }, knots});
    if (pins.size() <= few_points) {
        for (const Vec2 pin : pins) {
            edit.settled.push_back({pin.x + pin.y, pin.x + pin.y});
        }
    }
    return edit;
}

}  // namespace hullvar::variation
