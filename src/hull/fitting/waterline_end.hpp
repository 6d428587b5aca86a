#pragma once

#include <optional>
#include <vector>

#include "hull/fitting/variables.hpp"

namespace hullvar::fitting {

/// What the offsets of one waterline say about where it ends. Distances are measured *outward*:
/// they are x at the bow, and −x at the stern.
struct WaterlineEnd {
    WaterlineEnd(const OffsetTable& table, std::size_t waterline, bool fore,
                 const Variables& variables);

    double last = 0;             ///< Of the last station with an offset.
    double half_breadth = 0;     ///< There.
    double spacing = 0;          ///< From the station before that.
    std::optional<double> next;  ///< Of the station after it, which the waterline does not pass.
    bool next_is_zero = false;   ///< That station has a zero, and may be the end itself.

    /// The half-breadth this far beyond the last station, if the waterline keeps its trend.
    double trend_at(double distance) const;
    /// How far beyond the last station the trend closes; infinite if it does not.
    double trend_reach() const;

    /// The likeliest place of a closed end, and by how much that may be out.
    struct Guess {
        double at;
        double doubt;
    };
    Guess guess() const;

private:
    Variables variables_;
    double fall_ = 0;  ///< Of the square, for each metre outward at the last station.
    double bend_ = 0;  ///< Half its second derivative.
    double taper_ = 0;  ///< The fall of the half-breadth itself, between the last two stations.
};

/// A point of a profile, which fairing may move outward or inward within a range.
struct ProfilePoint {
    double level = 0;
    double at = 0;
    double doubt = 0;  ///< Zero for a point that is known.
    Interval range;
};

/// Moves the doubtful points toward a fair line. `size` is the hull's depth.
void fair_profile(std::vector<ProfilePoint>& points, double size);

}  // namespace hullvar::fitting
