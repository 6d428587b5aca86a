#pragma once

#include <cmath>

#include "hullvar/hull/offsets.hpp"

namespace hullvar::fitting {

/// What the loft interpolates, and against what. A round stem or bilge has an infinite slope, which
/// no spline can follow; in these variables it has a finite one.
class Variables {
public:
    /// A hull whose lines are parabolas, such as Wigley's, keeps the plain variables instead.
    explicit Variables(const OffsetTable& table);

    /// The *square*, (y + y₀)² − y₀², grows in proportion to the distance from a round end. An end
    /// that is narrower than about y₀ comes out sharp.
    double square(double y) const { return y * (1 + rounding_ * y); }
    double half_breadth(double square) const {
        return 2 * square / (1 + std::sqrt(1 + 4 * rounding_ * std::max(0.0, square)));
    }

    /// The *rise* is the square root of the height above the keel.
    double rise(double level) const {
        return round_bilge_ ? std::sqrt(std::max(0.0, level - floor_)) : level - floor_;
    }

    bool has_round_ends() const { return rounding_ > 0; }
    bool has_round_bilge() const { return round_bilge_; }

private:
    double rounding_;  ///< 1 / (2 y₀), by which the square is also scaled.
    double floor_;
    bool round_bilge_ = true;
};

}  // namespace hullvar::fitting
