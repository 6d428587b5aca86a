// Corrects mistyped offsets, then smooths short waves.
//
// An error in one offset ripples through the whole spline, so the offset itself is corrected, the
// surface is fitted again, and the steps before this one are solved again on it.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>

#include "hullvar/core/error.hpp"
#include "hullvar/core/text.hpp"
#include "variation/corrections.hpp"
#include "variation/edit.hpp"
#include "variation/version1_slips.hpp"
#include "variation/waves.hpp"

namespace hullvar::variation {
namespace {

constexpr double default_limit = 0.02;  ///< Of the beam.
/// The rest of the limit is kept for restoring displacement and LCB, and for the spline's
/// overshoot.
constexpr double usable_share = 0.9;

/// Corrects the offsets that one ship came from.
class OffsetMender {
public:
    OffsetMender(const Ship& ship, const Origin& origin, const Step& step, double limit)
        : ship_(ship), origin_(origin), step_(step), limit_(limit) {}

    /// The parent with its corrections, which are added to the edit; empty if it needs none.
    std::optional<Parent> mended(Edit& edit) {
        const Parent& parent = *origin_.parent;
        if (step_.version == 1) {
            return mended_as_version1(edit.notes);
        }
        const bool solved = !step_.coefficients.empty();
        for (OffsetCorrection correction :
             solved ? step_.corrections : wanted_corrections(parent, origin_.typed.get())) {
            if (solved || !is_protected(correction.x)) {
                const double given = half_breadth_for(parent, correction);
                if (!solved) {
                    correction.half_breadth = limited(given, correction.half_breadth, edit.notes);
                }
                report(correction, given, edit.notes);
                edit.corrections.push_back(correction);
            }
        }
        return edit.corrections.empty() ? std::nullopt
                                        : std::optional(with_corrections(parent, edit.corrections));
    }

    /// How far the greatest correction moves the ship's surface.
    double greatest() const { return greatest_; }

private:
    /// Such a step saved no corrections, so it finds them as it did when it was made. It found none
    /// after another fairing.
    std::optional<Parent> mended_as_version1(Notes& notes) {
        if (origin_.typed) {
            return std::nullopt;
        }
        std::vector<version1::Slip> slips = version1::find_slips(*origin_.parent);
        std::erase_if(slips, [&](const version1::Slip& slip) { return is_protected(slip.x); });
        for (version1::Slip& slip : slips) {
            slip.expected = limited(slip.given, slip.expected, notes);
            report({slip.x, slip.z, slip.expected}, slip.given, notes);
        }
        return slips.empty() ? std::nullopt
                             : std::optional(version1::corrected(*origin_.parent, slips));
    }

    bool is_protected(double parent_x) const {
        const double x = parent_x * (ship_.lpp() / origin_.parent->particulars.lpp);
        return std::ranges::any_of(step_.protect, [&](const Interval& range) {
            // A corrected offset moves the surface as far as the stations on either side.
            return std::max(range.low - x, x - range.high) < 0.1 * ship_.lpp();
        });
    }

    /// How much wider the steps so far have made the ship.
    double widening() {
        if (widening_ == 0) {
            Notes unused;
            widening_ =
                origin_.replay ? ship_.beam() / make_ship(*origin_.parent, unused).beam() : 1;
        }
        return widening_;
    }

    /// The half-breadth nearest to `expected` that the limit allows.
    double limited(double given, double expected, Notes& notes) {
        const double error = given - expected;
        const double taken = std::clamp(error, -limit_ / widening(), limit_ / widening());
        if (taken == error) {
            return expected;
        }
        notes.warn(fmt::format("An error of {} m is more than the limit lets fairing correct.",
                               short_text(std::abs(error))));
        return given - taken;
    }

    void report(const OffsetCorrection& correction, double given, Notes& notes) {
        greatest_ = std::max(greatest_, std::abs(given - correction.half_breadth) * widening());
        notes.assume(fmt::format(
            "The parent's half-breadth at x = {} m, z = {} m is a slip: fairing takes {} m for {}.",
            short_text(correction.x), short_text(correction.z), short_text(correction.half_breadth),
            short_text(given)));
    }

    const Ship& ship_;
    const Origin& origin_;
    const Step& step_;
    double limit_;
    double widening_ = 0;  ///< Until it is needed.
    double greatest_ = 0;
};

ShapePtr without_waves(const Ship& ship, const std::vector<Interval>& protect, double limit,
                       Notes& notes) {
    const Waves waves(ship, protect);
    if (waves.size() <= 1e-4 * ship.beam() || limit <= 1e-4 * ship.beam()) {
        return ship.shape;
    }
    notes.assume(fmt::format("Fairing smooths short waves, by up to {} m.",
                             short_text(limit * std::tanh(waves.size() / limit))));
    return waves.smoothed(limit);
}

/// Lets a later fairing go on from the corrected offsets, and smooth these waves again.
Origin faired_origin(const Origin& before, std::optional<Parent> mended,
                     const std::vector<Interval>& protect, double wave_limit) {
    const auto replay = [earlier = before.replay, protect, wave_limit](const Ship& first) {
        Notes unused;
        const Ship ship = earlier ? earlier(first) : first;
        return Ship{ship.particulars, without_waves(ship, protect, wave_limit, unused)};
    };
    return {.parent = mended ? std::make_shared<const Parent>(std::move(*mended)) : before.parent,
            .replay = replay,
            .typed = before.typed ? before.typed : before.parent};
}

}  // namespace

Edit fair(const Basis& basis, const Step& step) {
    double limit = usable_share * step.limit.value_or(default_limit * basis.ship.beam());
    Ship ship = basis.ship;
    Edit edit{.settled = step.protect, .reshapes = true};
    if (const Origin* origin = origin_of(basis.ship)) {
        OffsetMender mender(basis.ship, *origin, step, limit);
        std::optional<Parent> mended = mender.mended(edit);
        if (mended) {
            Notes unused;
            const Ship first = make_ship(*mended, unused);
            ship = origin->replay ? origin->replay(first) : first;
        }
        limit -= mender.greatest();
        edit.origin = faired_origin(*origin, std::move(mended), step.protect, limit);
    } else if (!step.corrections.empty()) {
        throw InputError(
            "A fairing step corrects offsets, but the parent has none. Remove the step's "
            "coefficients, and it is solved again.");
    }
    edit.shape = without_waves(ship, step.protect, limit, edit.notes);
    if (edit.shape == basis.ship.shape) {
        edit.notes.assume("Fairing finds no slip and no short wave, and leaves the hull as it is.");
    }
    return edit;
}

}  // namespace hullvar::variation
