#pragma once

#include <vector>

#include "hullvar/variation/step.hpp"
#include "variation/basis.hpp"

namespace hullvar::variation {

/// Whether the step must add no crease. Classical steps and those of version 1 keep the textbook's
/// formulas, creases and all.
inline bool avoids_creases(const Step& step) {
    return step.version >= 2 && !step.classical;
}

/// Whether the hull goes on past each perpendicular, so that waterlines cross it.
Halves<bool> overhangs(const Basis& basis);

/// Rounds the corners of a textbook shift, wherever they would crease the waterlines of one parent.
class Easing {
public:
    /// `breaks` are those of the maps that will be eased.
    Easing(const Basis& basis, const Step& step, const std::vector<double>& breaks);

    /// Whether it leaves every map as it is.
    bool empty() const { return ends_.aft.ramp == 0 && ends_.fore.ramp == 0 && midship_ == 0; }

    /// The eased map, which is linear in the textbook's shift. `corner` is how much the slope of
    /// that shift rises at the split, from aft to forward.
    LengthMap eased(LengthMap textbook, double corner = 0) const;

private:
    /// The run or the entrance.
    struct End {
        double perpendicular = 0;
        double shoulder = 0;
        double ramp = 0;  ///< The part of it over which the shift sets in; 0 if it is not eased.

        /// The section whose textbook shift the section at x takes.
        double source(double x) const;
        /// The inverse of `source`.
        double taker(double x) const;
    };

    Halves<End> ends_;
    double split_ = 0;
    double midship_ = 0;  ///< A corner at the split is rounded this far to either side, in m.
    std::vector<double> breaks_;
};

}  // namespace hullvar::variation
