#include "random_steps.hpp"

#include "hullvar/variation/profile.hpp"

namespace hullvar::test {
namespace {

void add_random_ends(Step& step, const Ship& ship, Dice& dice, double size) {
    const Profile profile(ship);
    for (const bool fore : {false, true}) {
        for (const Vec2 handle : profile.handles(fore)) {
            if (dice.one_in(4)) {
                (fore ? step.ends.stem : step.ends.stern)
                    .push_back({handle.y, size * dice.around(0.02 * ship.lpp()),
                                dice.one_in(2) ? size * dice.around(0.1 * ship.draft()) : 0});
            }
        }
    }
    if (const std::optional<Bulb> bulb = profile.bulb(); bulb && dice.one_in(2)) {
        step.ends.bulb_length = std::max(0.1, bulb->length * (1 + size * dice.around(0.5)));
        step.ends.bulb_height = bulb->height * (1 + size * dice.around(0.2));
        step.ends.bulb_breadth = std::max(0.1, bulb->breadth * (1 + size * dice.around(0.4)));
    }
}

}  // namespace

Step random_request(const Variation& variation, Method method, Dice& dice) {
    const Ship& ship = variation.parent();
    const Hydrostatics& row = variation.parent_row();
    const double lpp = ship.lpp();
    const double size = std::pow(dice.between(0.3, 1.5), 2);
    Step step{method};
    const bool edit = method == Method::area_curve || method == Method::ends;
    const auto offer = [&](Target target, double now, double spread, unsigned rarity) {
        const double value = now + size * dice.around(spread);
        if (dice.one_in(rarity) && serves(method, target) && !edit) {
            set_target(step.targets, target, value);
        }
    };
    offer(&Targets::cb, row.cb, 0.04, 2);
    offer(&Targets::dlcb, 0, 0.02 * lpp, 2);
    offer(&Targets::dlp_fore, 0.02 * lpp, 0.03 * lpp, 4);
    offer(&Targets::dlp_aft, 0.02 * lpp, 0.03 * lpp, 4);
    offer(&Targets::cm, row.cm, 0.015, 3);
    offer(&Targets::cwp, row.cwp, 0.03, 3);
    offer(&Targets::lcf_pct, row.lcf_pct, 1.5, 4);
    offer(&Targets::kb, row.kb, 0.015 * row.kb, 4);
    if (can_protect(method) && dice.one_in(4)) {
        const double from = dice.between(0, 0.9 * lpp);
        step.protect.push_back({from, from + dice.between(0, 0.2 * lpp)});
    }
    step.hold = edit && dice.one_in(2);
    for (int i = 0; method == Method::area_curve && (i == 0 || dice.one_in(2)); ++i) {
        const double x = dice.between(0.02, 0.98);
        const double area = ship.shape->section_area(x * lpp, ship.design_waterline());
        step.curve.push_back(
            {x, std::clamp(area / row.max_section_area + size * dice.around(0.08), 0.0, 1.0)});
    }
    if (method == Method::ends) {
        add_random_ends(step, ship, dice, size);
    }
    return step;
}

}  // namespace hullvar::test
