#pragma once

#include <vector>

#include "hull/band.hpp"

namespace hullvar {

/// Where a knuckle goes that has none like it on the next station.
enum class LoneKnuckle {
    drifts,       ///< Up or down with a keel, or another knuckle, that is close by.
    keeps_level,  ///< To that station's only knuckle, or else to its own height.
};

/// Which point of one station's band goes with which point of the next station's: ends with ends,
/// like features with each other, and equal heights between them, as a loftsman runs waterlines.
class Matching {
public:
    Matching(const Band& aft, const Band& fore, LoneKnuckle lone);

    double forward(double w) const { return follow(aft_, fore_, w); }
    double backward(double w) const { return follow(fore_, aft_, w); }

private:
    static double follow(const std::vector<double>& from, const std::vector<double>& to, double w);
    void pair(double aft, double fore);
    /// The heights in `level` are paired too, if both stations have them.
    void pair_heights_until(double aft, double fore, const std::vector<double>& level);

    /// Pairs of w, both rising; the map is linear between them.
    std::vector<double> aft_;
    std::vector<double> fore_;
};

}  // namespace hullvar
