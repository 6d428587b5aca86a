#pragma once

#include <optional>
#include <vector>

#include "hull/fitting/variables.hpp"
#include "hull/fitting/waterline_table.hpp"

namespace hullvar::fitting {

/// Where the waterlines end, at the bow or at the stern.
///
/// A waterline either closes on the centreline, or is *open*: a transom cuts it off. The loft
/// carries the hull on a little beyond a transom, so that it is as fair there as elsewhere, and
/// the *guide* is the profile of that longer hull.
class EndLine {
public:
    /// Throws InputError if a given profile contradicts the offsets.
    EndLine(const WaterlineTable& waterlines, const Variables& variables, bool fore);

    double guide(double level) const { return guide_->at(variables_.rise(level)); }
    /// Where the hull itself ends.
    double edge(double level) const { return level >= foot_ ? transom_->at(level) : guide(level); }
    /// The level at which the transom starts; infinite if there is none.
    double foot() const { return foot_; }
    /// The first waterline that is open; one past the last if none is.
    std::size_t first_open() const { return first_open_; }

    /// The points (x, level) that the profile was drawn through.
    const std::vector<Vec2>& points() const { return points_; }
    bool is_estimated() const { return estimated_; }

private:
    Variables variables_;
    std::optional<Spline> guide_;
    std::optional<Spline> transom_;
    double foot_ = HUGE_VAL;
    std::size_t first_open_ = 0;
    std::vector<Vec2> points_;
    bool estimated_ = false;
};

}  // namespace hullvar::fitting
