#pragma once

#include <memory>

#include "hull/fitting/half_breadths.hpp"
#include "hullvar/hull/fitted_profiles.hpp"

namespace hullvar::fitting {

/// The side of a lofted hull, with its edges, as functions of x and the level. An `end` is 0 for
/// the stern and 1 for the stem.
class LoftedSide {
public:
    /// Null if no station runs through all the waterlines. `waterlines` must outlive the result.
    /// With `root`, the middle is at that x.
    static std::unique_ptr<LoftedSide> of(const WaterlineTable& waterlines,
                                          std::optional<double> root = {});

    const WaterlineTable& waterlines() const { return waterlines_; }
    /// The parallel middle body, or else a single place near midship.
    Interval middle() const { return middle_; }

    double half_breadth(double x, double level) const;
    double height(double x, double level) const { return warp_.height(x, level); }
    /// The x at which a level ends, given a guess at it.
    double edge(std::size_t end, double level, double x) const;
    /// The level at which a transom starts; infinite if there is none.
    double foot(std::size_t end) const;
    /// Whether a level ends on the centreline.
    bool closes(std::size_t end, double level) const;
    bool is_estimated(std::size_t end) const { return owner(end).ends_[end].is_estimated(); }

    FittedProfile profile(std::size_t end) const;
    /// Every offset, and more points of a deck edge that has sheer; each with its level as z.
    std::vector<Vec3> offsets() const;

private:
    explicit LoftedSide(const WaterlineTable& waterlines);

    /// The dome, if it reaches that end, or else the hull itself.
    const LoftedSide& owner(std::size_t end) const;
    std::vector<Vec3> deck_line() const;
    double dome_keel(double x) const;
    /// From 0 on the main keel to 1 in the dome, over this fraction of the bay where they meet.
    double dome_share(double x, double blend) const;

    const WaterlineTable& waterlines_;
    Variables variables_;
    std::array<EndLine, 2> ends_;
    Interval middle_;
    KeelWarp warp_;
    KeelWarp into_dome_;  ///< From a level to the height at which the dome's own loft is read.
    std::optional<HalfBreadths> half_breadths_;
    std::unique_ptr<LoftedSide> dome_;
};

}  // namespace hullvar::fitting
