// New outlines for the stem and the stern, and a new size for the bulb.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hull/fitting/version_1/shear.hpp"
#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"
#include "hullvar/geometry/spline.hpp"
#include "hullvar/variation/profile.hpp"
#include "variation/distribution.hpp"
#include "variation/edit.hpp"
#include "variation/linear_algebra.hpp"

namespace hullvar::variation {
namespace {

/// A change of outline fades into the hull over this fraction of Lpp, and of the depth.
constexpr double blend_length = 0.12;
constexpr double blend_height = 0.45;
/// The least that a part of the hull may be squeezed to.
constexpr double least_spacing = 0.15;

std::string_view end_name(bool fore) {
    return fore ? "stem" : "stern";
}

/// The moves from the keel up, each with the x of the point that it moves.
std::vector<std::pair<double, ProfileMove>> located(const Profile& profile,
                                                    std::vector<ProfileMove> moves, bool fore) {
    std::ranges::sort(moves, {}, &ProfileMove::z);
    const Interval heights = profile.heights(fore);
    std::vector<std::pair<double, ProfileMove>> result;
    for (ProfileMove move : moves) {
        const double slack = 1e-3 * heights.length();
        if (!std::isfinite(move.dx + move.dz) || !(move.z > heights.low - slack) ||
            move.z > heights.high + slack) {
            throw InputError(fmt::format(
                "The {} runs from {} to {} m above the baseline, so it has no point at {} m.",
                end_name(fore), short_text(heights.low), short_text(heights.high), move.z));
        }
        move.z = std::clamp(move.z, heights.low, heights.high);
        if (!result.empty() && move.z < result.back().second.z + slack) {
            throw InputError(
                fmt::format("The {} is moved twice at {} m.", end_name(fore), short_text(move.z)));
        }
        const Interval x = profile.extent(move.z);
        result.emplace_back(fore ? x.high : x.low, move);
    }
    return result;
}

/// Raises and lowers the points, by Wendland's radial functions.
ShapePtr lifted(const Ship& ship, const std::vector<std::pair<double, ProfileMove>>& all,
                bool fore) {
    const double draft = ship.draft();
    const auto off_bottom = [=](double z) { return ease(z / (0.15 * draft)); };
    std::vector<Vec2> centres;
    std::vector<double> lifts;
    for (const auto& [x, move] : all) {
        if (off_bottom(move.z) > 0.05) {
            centres.push_back({x, move.z});
            lifts.push_back(move.dz / off_bottom(move.z));
        } else if (move.dz != 0) {
            throw NoSolution("The keel stays on the baseline: lift a point higher up instead.");
        }
    }
    if (std::ranges::all_of(lifts, [](double lift) { return lift == 0; })) {
        return ship.shape;
    }
    const Vec2 radius{blend_length * ship.lpp(), 0.8 * ship.depth()};
    const auto kernel = [&](Vec2 apart) {
        const double r = std::min(1.0, norm(Vec2{apart.x / radius.x, apart.y / radius.y}));
        return (1 - r) * (1 - r) * (1 - r) * (1 - r) * (1 + 4 * r);
    };
    std::vector<double> matrix;
    for (const Vec2 a : centres) {
        for (const Vec2 b : centres) {
            matrix.push_back(kernel(a - b));
        }
    }
    const std::vector<double> weights = solve_linear(matrix, lifts);
    const auto height = [&](double x, double z) {
        double lift = 0;
        for (std::size_t i = 0; i < centres.size(); ++i) {
            lift += weights[i] * kernel(Vec2{x, z} - centres[i]);
        }
        return z + lift * off_bottom(z);
    };
    const double step = ship.depth() / 60;
    for (const Vec2 centre : centres) {
        for (int i = 0; i < 60; ++i) {
            const double z = i * step;
            if (!(height(centre.x, z + step) - height(centre.x, z) > least_spacing * step)) {
                throw NoSolution(fmt::format(
                    "Sections near the {} would fold {} m above the baseline. Move it less up or "
                    "down.",
                    end_name(fore), short_text(z, 1)));
            }
        }
    }
    return ship.shape->reshaped([&](Vec3 p) { return Yz{p.y, height(p.x, p.z)}; });
}

/// δx at each height. It fades out below the lowest move and above the highest.
Spline shift_by_height(std::vector<Vec2> pins, double depth, std::optional<double> transom_foot) {
    const double fade = blend_height * depth;
    const double foot = transom_foot.value_or(HUGE_VAL);
    const auto on_transom =
        std::ranges::find_if(pins, [&](Vec2 pin) { return pin.x > foot - 1e-3 * depth; });
    if (on_transom != pins.end()) {
        const double shift = on_transom->y;
        if (std::any_of(on_transom, pins.end(), [&](Vec2 pin) { return pin.y != shift; })) {
            throw NoSolution(
                fmt::format("From {} m up this end is a flat face, which moves as a whole: give "
                            "its points the same shift.",
                            short_text(foot, 2)));
        }
        pins.erase(on_transom, pins.end());
        pins.push_back({foot, shift});
    } else {
        pins.push_back({std::min(foot, pins.back().x + fade), 0});
    }
    pins.push_back({pins.back().x + fade, pins.back().y});
    pins.insert(pins.begin(), {{pins.front().x - 2 * fade, 0}, {pins.front().x - fade, 0}});
    std::vector<double> heights;
    std::vector<double> shifts;
    for (const Vec2 pin : pins) {
        heights.push_back(pin.x);
        shifts.push_back(pin.y);
    }
    return {heights, shifts};
}

void move_outline(Ship& ship, const std::vector<ProfileMove>& moves, bool fore, int version,
                  Edit& edit) {
    if (moves.empty()) {
        return;
    }
    const double lpp = ship.lpp();
    const double outward = fore ? 1 : -1;
    const auto points = located(Profile(ship), moves, fore);
    ship.shape = lifted(ship, points, fore);

    double inmost = HUGE_VAL;
    double most_inward = 0;
    std::vector<Vec2> pins;
    for (const auto& [x, move] : points) {
        inmost = std::min(inmost, outward * x);
        most_inward = std::max(most_inward, -outward * move.dx);
        pins.push_back({move.z + move.dz, move.dx});
    }
    edit.settled.push_back(fore ? Interval{inmost, 2 * lpp} : Interval{-lpp, -inmost});
    if (std::ranges::all_of(pins, [](Vec2 pin) { return pin.y == 0; })) {
        return;
    }
    const double blend = blend_length * lpp;
    const double greatest = (1 - least_spacing) * blend / 1.5;
    if (most_inward > greatest ||
        std::ranges::any_of(pins, [&](Vec2 pin) { return std::abs(pin.y) > 2 * blend; })) {
        throw NoSolution(fmt::format("The {} can move at most {} m into the hull and {} m out.",
                                     end_name(fore), short_text(greatest - 0.005, 2),
                                     short_text(2 * blend, 2)));
    }
    const Spline shift = shift_by_height(pins, ship.depth(), Profile(ship).transom_foot(fore));
    const double start = inmost - blend;
    ship.shape = sheared(
        *ship.shape, version,
        {[&](double x, double z) { return ease((outward * x - start) / blend) * shift.at(z); },
         outward * start, fore});
}

}  // namespace

ShapePtr sheared(const Shape& shape, int version, const ShearMap& map) {
    return version == 1 ? version_1::sheared(shape, map) : shape.sheared(map);
}

Edit edit_ends(const Basis& basis, const Ends& ends, int version) {
    Ship ship = basis.ship;
    Edit edit{.reshapes = true};
    move_outline(ship, ends.stern, false, version, edit);
    move_outline(ship, ends.stem, true, version, edit);
    if (ends.bulb_length || ends.bulb_height || ends.bulb_breadth) {
        if (!ends.stem.empty() && !Profile(ship).bulb() && Profile(basis.ship).bulb()) {
            throw NoSolution(
                "The new stem would leave no bulb to resize. Move it less above the bulb.");
        }
        ship.shape = resized_bulb(ship, ends, version);
        edit.settled.push_back({ship.lpp(), 2 * ship.lpp()});
    }
    edit.shape = ship.shape;
    return edit;
}

}  // namespace hullvar::variation
