#include "hullvar/generation/merchant.hpp"

#include <cmath>

#include "generation/blend.hpp"
#include "generation/merchant_lines.hpp"
#include "hullvar/core/error.hpp"

namespace hullvar {
namespace {

/// Slides the sections of the run by up to `slide.x` and those of the entrance by up to `slide.y`.
/// The middle body and the two ends stay where they are.
Offsets slid(Offsets offsets, const MerchantForm& form, double lpp, Vec2 slide) {
    const auto hump = [](double from, double to, double x) {
        const double s = unit_clamp((x - from) / (to - from));
        return std::pow(4 * s * (1 - s), 2);
    };
    for (Station& station : offsets.stations) {
        const double x = station.x / lpp;
        station.x += lpp * (slide.x * hump(0.05, form.run_start, x) +
                            slide.y * hump(form.entrance_start, 1, x));
    }
    return offsets;
}

}  // namespace

Parent merchant_hull(const MerchantSpec& spec) {
    const Dimensions& size = spec.size;
    const MerchantForm form = fit_form(spec);
    const Offsets traced = form_offsets(form, size);

    // The surface through the offsets differs from the formula by about 1e-4 in Cb.
    const auto parent_at = [&](Vec2 slide, int fit) {
        return Parent{
            {"Merchant ship", size.lpp, size.draft}, slid(traced, form, size.lpp, slide), {}, fit};
    };
    const auto miss = [&](const Parent& parent) {
        Notes notes;
        const Immersion under = make_ship(parent, notes).shape->immersion(Plane::at_z(size.draft));
        return Vec2{under.volume / (size.lpp * size.beam * size.draft) - spec.cb,
                    under.volume_moment.x / (under.volume * size.lpp) - 0.5 - spec.lcb_pct / 100};
    };
    // The first fit is far quicker, and answers to a slide in the same way.
    constexpr double step = 1e-4;
    const Vec2 start = miss(parent_at({}, 1));
    const Vec2 by_run = (1 / step) * (miss(parent_at({step, 0}, 1)) - start);
    const Vec2 by_entrance = (1 / step) * (miss(parent_at({0, step}, 1)) - start);
    Vec2 slide;
    Vec2 error = start;
    Parent best;
    double least = HUGE_VAL;
    for (int round = 0; round < 10 && least > 3e-7; ++round) {
        slide = slide - (1 / cross(by_run, by_entrance)) *
                            Vec2{cross(error, by_entrance), cross(by_run, error)};
        Parent parent = parent_at(slide, latest_fit);
        error = miss(parent);
        if (norm(error) < least) {
            least = norm(error);
            best = std::move(parent);
        }
    }
    if (!(least < 1e-5)) {
        throw NoSolution(
            "The lines did not close on this Cb and LCB. Change one of them a little.");
    }
    return best;
}

}  // namespace hullvar
