#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"
#include "hullvar/variation/profile.hpp"
#include "variation/distribution.hpp"
#include "variation/edit.hpp"

namespace hullvar {
namespace {

/// A bulb's new height and breadth fade into the hull over this fraction of Lpp.
constexpr double bulb_blend = 0.1;

double checked_size(std::optional<double> wanted, double now, Interval range,
                    std::string_view name) {
    if (wanted && !range.contains(*wanted)) {
        throw NoSolution(fmt::format(
            "The bulb's {} is {} m, and cannot become {} m without folding the hull. The reachable "
            "range is {} to {} m.",
            name, short_text(now, 2), short_text(*wanted), short_text(range.low + 0.005, 2),
            short_text(range.high - 0.005, 2)));
    }
    return wanted.value_or(now);
}

/// The length of the part that is stretched: what lies forward of the FP, unless that is short.
double stretched_length(const Bulb& bulb, double lpp) {
    return std::max(bulb.length, 0.015 * lpp);
}

}  // namespace

BulbReach bulb_reach(const Ship& ship, const Bulb& bulb) {
    const double nose = stretched_length(bulb, ship.lpp());
    return {
        {bulb.length - 0.6 * nose, bulb.length + 2 * nose},
        {0.6 * bulb.height, mix(bulb.height, bulb.neck_height, 0.4)},
        {0.4 * bulb.breadth, std::max(bulb.breadth, std::min(2 * bulb.breadth, ship.beam() / 3))}};
}

ShapePtr variation::resized_bulb(const Ship& ship, const Ends& ends, int version) {
    const std::optional<Bulb> bulb = Profile(ship).bulb();
    if (!bulb) {
        throw NoSolution("The hull has no bulb to resize. Move points of the stem instead.");
    }
    const double lpp = ship.lpp();
    const double neck = bulb->neck_height;
    const double nose = bulb->height;
    const BulbReach reach = bulb_reach(ship, *bulb);
    const double longer =
        checked_size(ends.bulb_length, bulb->length, reach.length, "length") - bulb->length;
    const double higher = checked_size(ends.bulb_height, nose, reach.height, "height") - nose;
    const double breadth = checked_size(ends.bulb_breadth, bulb->breadth, reach.breadth, "breadth");
    const double wider = breadth == bulb->breadth ? 0 : breadth / bulb->breadth - 1;

    ShapePtr shape = ship.shape;
    const double tip = lpp + bulb->length;
    if (longer != 0) {
        const double length = stretched_length(*bulb, lpp);
        const double parting = 0.1 * ship.draft();
        const auto shift = [&](double x, double z) {
            const double t = std::max(0.0, 1 + (x - tip) / length);
            return longer * (t < 1 ? t * t * (2 - t) : t) * ease(0.75 + (neck - z) / parting);
        };
        shape = sheared(*shape, version, {shift, tip - length, true});
    }
    if (higher != 0 || wider != 0) {
        const double half_beam = ship.beam() / 2;
        const double full_at = std::min(lpp, tip + longer);
        shape = shape->reshaped([&](Vec3 p) {
            const double along = ease(1 + (p.x - full_at) / (bulb_blend * lpp));
            const double above = (neck - p.z) / (neck - nose);
            const double lift = p.z < nose ? ease(1.2 * p.z / nose) : ease(1.2 * above);
            // Farther aft, the wide part of a section stays, and with it the beam.
            const double inboard = ease(1.5 * (1 - p.y / half_beam));
            return Yz{p.y + wider * along * ease(1.6 * above) * p.y * inboard,
                      p.z + higher * along * lift};
        });
    }
    return shape;
}

}  // namespace hullvar
